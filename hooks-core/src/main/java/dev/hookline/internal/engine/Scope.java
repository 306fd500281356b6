package dev.hookline.internal.engine;

import dev.hookline.internal.engine.Observer.Step;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fiber whose render calls hooks: a component, or the hook at the top of a root. */
public abstract class Scope extends Fiber {
  /** Where its latest render stands. Every new attempt starts at {@link #UNFINISHED}. */
  private enum Status {
    NEVER_TRIED,
    /** The user's function is running, or has thrown. */
    UNFINISHED,
    /** It waits for a value, and keeps its last output meanwhile. */
    SUSPENDED,
    /** It has a result that the next commit will apply. */
    RENDERED,
    COMMITTED
  }

  /** Why the user's function is being called. */
  private enum Purpose {
    RENDER,
    /** Strict mode's second call, with the same input as the first. */
    REPEAT,
    /** Only to find the line of its last hook, for the message that it called too few. */
    LOCATE
  }

  final Slots slots = new Slots(this);
  final DueEffects effects;

  private Status status = Status.NEVER_TRIED;
  private Purpose purpose = Purpose.RENDER;
  private @Nullable BoundarySlot boundary;
  private @Nullable Reads reads;
  private @Nullable String lastHookCall;

  protected Scope(Root root) {
    super(root);
    effects = new DueEffects(true);
  }

  protected Scope(Fiber parent) {
    super(parent);
    effects = new DueEffects(isOwnerConnected());
  }

  /** The scope that is rendering on this thread, for {@code hook} to join. */
  static Scope current(String hook) {
    Running running = Running.get();
    Scope scope = running.scope;
    if (scope == null || running.inside != null) {
      throw Misuse.outsideRender(hook, running.inside);
    }
    if (scope.isSuspended()) {
      throw Suspension.INSTANCE;
    }
    return scope;
  }

  /** The scope that is rendering on this thread, for work that is no hook of the user's. */
  public static Scope rendering() {
    return Objects.requireNonNull(Running.get().scope);
  }

  /** Calls the user's function and keeps its result aside. */
  protected abstract void body();

  /** Whether the props differ from those of the last call, which they then replace. */
  protected abstract boolean takeProps();

  @Override
  public abstract String describe();

  /** The name of the hook that the user has called. Only for the body of a {@link HookCall}. */
  public final String calledHook() {
    return slots.hook();
  }

  /** The next slot of that hook, or null if the caller has to make it. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // One hook, one series of types.
  public final <S extends Slot> @Nullable S next() {
    if (purpose == Purpose.LOCATE) {
      lastHookCall = CallSite.find() + "." + Misuse.origin(slots.hook());
    }
    Slot slot = slots.next();
    if (slot != null) {
      reached(slot);
    }
    return (S) slot;
  }

  /** Computes the first value of a slot that is yet to be made, with hooks not allowed. */
  public final <T extends @Nullable Object> T initialize(Supplier<T> initial) {
    Slot placeholder = new Slot(this) {};
    try {
      return placeholder.guarded(initial);
    } finally {
      slots.removeLast();
    }
  }

  /** Marks this render as suspended, whatever catches the result, which the caller throws. */
  public final Error suspend() {
    status = Status.SUSPENDED;
    return Suspension.INSTANCE;
  }

  /** Whether a commit has taken it out of the tree. */
  public final boolean isUnmounted() {
    return has(REMOVED);
  }

  public final boolean isSuspended() {
    return status == Status.SUSPENDED;
  }

  /** Whether this is strict mode's second call of one render, with the same input as the first. */
  public final boolean isRepeating() {
    return purpose == Purpose.REPEAT;
  }

  /** A state as the user gets it, which in stricter mode is a stand-in that watches its use. */
  public final <S> S handOut(S state) {
    return root.lint == null ? state : root.lint.watched(this, state);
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
  public final void setConnected(boolean connected) {
    if (effects.setConnected(connected)) {
      for (Slot slot : slots()) {
        if (slot instanceof EffectSlot effect) {
          effect.runAgain();
        }
      }
      invalidate();
    }
  }

  public final boolean isConnected() {
    return effects.isConnected();
  }

  /** The slots in the order of their hooks' calls. */
  public final List<Slot> slots() {
    return slots.toList();
  }

  public final void trace(
      Step step, @Nullable Object subject, @Nullable Object from, @Nullable Object to) {
    root.trace(step, this, subject, from, to);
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
      root.loops.check(repeats, CyclePhase.RENDER);
    }
    if (!ran) {
      return false;
    }
    if (isSuspended()) {
      reportSuspension();
      return false;
    }
    for (int i = 0; i < slots.size(); i++) {
      slots.get(i).rendered();
    }
    status = Status.RENDERED;
    return true;
  }

  /** Whether the commit under way has a render of this scope to apply. */
  protected final boolean isUncommitted() {
    return status == Status.RENDERED;
  }

  /** This scope's boundary has caught a throw from the render of {@code source}. */
  protected void recoverFrom(Fiber source) {
    discardChildren();
  }

  protected final boolean holdsError() {
    return boundary != null && boundary.peek() != null;
  }

  protected final boolean isOwnerConnected() {
    Scope owner = owner();
    return owner == null || owner.effects.isConnected();
  }

  /** Whether a state, context, store or signal differs from what the last render saw. */
  protected final boolean pollInputs() {
    // Later slots wait for the render, which may give them a newer reducer.
    for (int i = 0; i < slots.size(); i++) {
      if (slots.get(i).poll()) {
        return true;
      }
    }
    return reads != null && reads.haveChangedFor(this);
  }

  /** The commit has come here. Returns whether it has effects to run or to clean up. */
  final boolean commit() {
    if (status == Status.RENDERED) {
      status = Status.COMMITTED;
    } else if (!effects.areForced() || !slots.areComplete() || isSuspended()) {
      return false;
    }
    return effects.take();
  }

  final @Nullable Scope owner() {
    return parent == null ? null : parent.scope();
  }

  /** The slot that catches errors here, which is the first one that asked to. */
  final @Nullable BoundarySlot boundary() {
    return boundary;
  }

  final void offerBoundary(BoundarySlot slot) {
    if (boundary == null) {
      boundary = slot;
    }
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

  /** A render has come to a slot, new or known. */
  final void reached(Slot slot) {
    if (root.findsCustomHooks()) {
      slot.findCustomHook();
    }
    if (root.checks != null) {
      root.checks.reached(slot);
    }
  }

  private boolean hasChanged() {
    if (status != Status.NEVER_TRIED) {
      return takeProps() || pollInputs();
    }
    status = Status.UNFINISHED;
    trace(Step.MOUNTING, null, null, null);
    takeProps();
    return true;
  }

  private void attempt() {
    status = Status.UNFINISHED;
    for (int i = 0; i < slots.size(); i++) {
      slots.get(i).rendering();
    }
    callAndCount(Purpose.RENDER);
    if (root.checks != null && !isSuspended() && !has(DIRTY)) {
      callAndCount(Purpose.REPEAT);
      root.checks.rendered(this);
      if (root.lint != null) {
        root.lint.rendered(this);
      }
    }
    trace(isSuspended() ? Step.SUSPENDED : Step.RENDERED, null, null, null);
  }

  private void callAndCount(Purpose why) {
    callBody(why);
    if (isSuspended()) {
      return;
    }
    Slot missed = slots.firstMissed();
    if (missed != null) {
      // The render has returned and left no line on the stack, so it runs again to find one.
      lastHookCall = null;
      callBody(Purpose.LOCATE);
      throw Misuse.tooFew(missed, lastHookCall);
    }
    slots.endRender();
  }

  private void callBody(Purpose why) {
    Running running = root.running();
    running.scope = this;
    status = Status.UNFINISHED;
    purpose = why;
    slots.beginRender();
    effects.clear();
    if (reads != null) {
      reads.begin();
    }
    try {
      body();
    } catch (Throwable thrown) {
      if (!isSuspended()) {
        throw thrown;
      }
    } finally {
      running.scope = null;
      purpose = Purpose.RENDER;
      if (reads != null) {
        reads.end();
      }
    }
  }

  private void reportSuspension() {
    for (int i = 0; i < slots.reached(); i++) {
      slots.get(i).suspended();
    }
    root.noteSuspended(this);
    Fiber above = parent;
    while (above != null && !above.descendantSuspended(this)) {
      above = above.parent;
    }
  }
}
