package dev.hookline.internal.engine;

import dev.hookline.internal.engine.Observer.Step;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fiber whose render calls hooks: a component, or the hook at the top of a root. */
public abstract class Scope extends Fiber {
  private static final Slot[] NO_SLOTS = {};

  Slot[] slots = NO_SLOTS;
  int slotCount;

  /** A bit for each phase in which the last render has an effect due. */
  int duePhases;

  @Nullable BoundarySlot boundary;

  boolean connected = true;

  /** Whether an effect is due that no render has asked for. */
  boolean effectsForced;

  /** How many hooks the render has called so far. */
  int cursor;

  private @Nullable Reads reads;
  private boolean announcing;
  private boolean started;

  /** Whether a render has returned, which fixes the number of hooks. */
  private boolean complete;

  /** Whether a render has returned in this cycle and none has failed or suspended since. */
  private boolean uncommitted;

  private boolean suspended;
  private boolean repeating;
  private boolean locating;
  private @Nullable String lastLine;

  protected Scope(Root root) {
    super(root);
  }

  protected Scope(Fiber parent) {
    super(parent);
    connected = isOwnerConnected();
  }

  /** The scope that is rendering on this thread, for {@code hook} to join. */
  public static Scope current(String hook) {
    Running running = Running.get();
    Scope scope = running.scope;
    if (scope == null || running.inside != null) {
      throw Misuse.outsideRender(hook, running.inside);
    }
    if (scope.suspended) {
      throw Suspension.INSTANCE;
    }
    return scope;
  }

  /** Calls the user's function and keeps its result aside. */
  protected abstract void body();

  /** Whether the props differ from those of the last call, which they then replace. */
  protected abstract boolean takeProps();

  @Override
  public abstract String describe();

  /** The slot of the next hook call, or null if the caller has to make it. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The name stands for the type.
  public final <S extends Slot> @Nullable S next(String hook) {
    if (locating) {
      lastLine = CallSite.find();
    }
    if (cursor == slotCount) {
      if (complete) {
        throw Misuse.tooMany(this, hook, slotCount);
      }
      return null;
    }
    Slot slot = slots[cursor++];
    if (!slot.hook.equals(hook)) {
      throw Misuse.changedKind(slot, hook);
    }
    check(slot);
    return (S) slot;
  }

  /** Computes the first value of a slot that is yet to be made, with hooks not allowed. */
  public final <T extends @Nullable Object> T initialize(String hook, Supplier<T> initial) {
    Slot placeholder = new Slot(this, hook) {};
    try {
      return placeholder.guarded(initial);
    } finally {
      cursor = --slotCount;
    }
  }

  /** Marks this render as suspended, whatever catches the result, which the caller throws. */
  public final Error suspend() {
    suspended = true;
    return Suspension.INSTANCE;
  }

  /** Whether a commit has taken it out of the tree. */
  public final boolean isUnmounted() {
    return has(REMOVED);
  }

  public final boolean isSuspended() {
    return suspended;
  }

  /** Whether this is strict mode's second call of one render, with the same input as the first. */
  public final boolean isRepeating() {
    return repeating;
  }

  /** Has its hooks look for their providers again. Only for the render phase. */
  public final void relink() {
    slots().forEach(Slot::relink);
    invalidate();
  }

  /**
   * While a scope is off the page it keeps its state and renders, but its effects are cleaned up.
   * They run again on its return. Only for updates.
   */
  public final void setConnected(boolean now) {
    if (connected != now) {
      connected = now;
      for (Slot slot : slots()) {
        if (slot instanceof EffectSlot effect) {
          effect.runAgain();
        }
      }
      invalidate();
    }
  }

  /** Has its slots told before each later render. */
  public final void announceRenders() {
    announcing = true;
  }

  /** The hooks in the order of their calls. */
  public final List<Slot> slots() {
    return List.of(Arrays.copyOf(slots, slotCount));
  }

  /** An id for the hook at {@code position} that depends only on its place in the tree. */
  public final String idFor(int position) {
    return "h" + Long.toString(pathHash() >>> 4, Character.MAX_RADIX) + "-" + position;
  }

  public final void trace(
      Step step, @Nullable Object subject, @Nullable Object from, @Nullable Object to) {
    root.observer.traced(step, this, subject, from, to);
  }

  /** Renders if anything that the function reads has changed. True if there is a new result. */
  protected final boolean run() {
    boolean ran = false;
    for (int repeats = 1; hasChanged(); repeats++) {
      attempt();
      ran = true;
      if (!has(DIRTY)) {
        break;
      }
      // It set its own state, so its children need not see this result.
      flags &= ~DIRTY;
      root.loops.check(repeats, Phase.RENDER);
    }
    if (!ran) {
      return false;
    }
    if (suspended) {
      reportSuspension();
      return false;
    }
    for (int i = 0; i < slotCount; i++) {
      slots[i].rendered();
    }
    uncommitted = true;
    return true;
  }

  /** Whether the commit under way has a render of this scope to apply. */
  protected final boolean isUncommitted() {
    return uncommitted;
  }

  /** This scope's boundary has caught a throw from the render of {@code source}. */
  protected void recoverFrom(Fiber source) {
    discardChildren();
  }

  protected final boolean holdsError() {
    return boundary != null && boundary.peek() != null;
  }

  /** Returns whether this commit has effects to run or clean up here. */
  final boolean commitEffects() {
    boolean due = uncommitted || (effectsForced && complete && !suspended);
    uncommitted = false;
    effectsForced &= !due;
    return due && duePhases != 0;
  }

  protected final boolean isOwnerConnected() {
    Scope owner = owner();
    return owner == null || owner.connected;
  }

  final @Nullable Scope owner() {
    return parent == null ? null : parent.scope();
  }

  /** The sources that its render follows. Most scopes never have any. */
  final Reads reads() {
    if (reads == null) {
      reads = Reads.of(this);
    }
    return reads;
  }

  final void forgetReads() {
    if (reads != null) {
      reads.close();
    }
  }

  final int add(Slot slot) {
    if (slotCount == slots.length) {
      slots = Arrays.copyOf(slots, Math.max(6, slotCount * 2));
    }
    slots[slotCount] = slot;
    cursor++;
    check(slot);
    return slotCount++;
  }

  private boolean hasChanged() {
    if (!started) {
      started = true;
      trace(Step.MOUNTING, null, null, null);
      takeProps();
      return true;
    }
    return takeProps() || pollInputs();
  }

  /** Whether a state, context, store or signal differs from what the last render saw. */
  protected final boolean pollInputs() {
    // Later slots wait for the render, which may give them a newer reducer.
    for (int i = 0; i < slotCount; i++) {
      if (slots[i].poll()) {
        return true;
      }
    }
    return reads != null && reads.haveChangedFor(this);
  }

  private void attempt() {
    uncommitted = false;
    if (announcing) {
      slots().forEach(Slot::rendering);
    }
    callAndCount();
    if (root.checks != null && !suspended && !has(DIRTY)) {
      repeating = true;
      try {
        callAndCount();
      } finally {
        repeating = false;
      }
      root.checks.rendered(this);
    }
    trace(suspended ? Step.SUSPENDED : Step.RENDERED, null, null, null);
  }

  private void callAndCount() {
    callBody();
    if (!suspended && cursor < slotCount) {
      throw tooFewHooks();
    }
    complete |= !suspended;
  }

  private void check(Slot slot) {
    if (root.checks != null) {
      root.checks.reached(slot);
    }
  }

  private void callBody() {
    Running running = root.running();
    running.scope = this;
    cursor = 0;
    duePhases = 0;
    suspended = false;
    if (reads != null) {
      reads.begin();
    }
    try {
      body();
    } catch (Throwable thrown) {
      if (!suspended) {
        throw thrown;
      }
    } finally {
      running.scope = null;
      if (reads != null) {
        reads.end();
      }
    }
  }

  /** The render has returned and left no line on the stack, so it runs again to find one. */
  private IllegalStateException tooFewHooks() {
    Slot missing = slots[cursor];
    locating = true;
    lastLine = null;
    try {
      callBody();
    } finally {
      locating = false;
    }
    return Misuse.tooFew(missing, lastLine);
  }

  private void reportSuspension() {
    Fiber above = parent;
    while (above != null && !above.descendantSuspended(this)) {
      above = above.parent;
    }
  }

  /** Unwinds a render. An {@code Error}, so that it passes through {@code catch (Exception e)}. */
  private static final class Suspension extends Error {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack and takes no suppressed.
    static final Suspension INSTANCE = new Suspension();

    private Suspension() {
      super("The render is suspended until a value has loaded.", null, false, false);
    }
  }
}
