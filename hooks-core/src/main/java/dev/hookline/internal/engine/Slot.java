package dev.hookline.internal.engine;

import dev.hookline.internal.engine.Observer.Step;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something that a hook keeps from render to render. Making one appends it to its scope, as a part
 * of the hook that the user has called.
 */
public abstract class Slot {
  public final Scope scope;

  /** The name of the hook that the user called. */
  public final String hook;

  /** For {@link Checks} to keep what it knows of this hook. */
  public @Nullable Object notes;

  private final int index;
  private int number;

  /** The custom hook that made the call: empty for none, and null if nobody has looked. */
  private @Nullable String customHook;

  @SuppressWarnings("this-escape") // What gets it reads only this class's fields.
  protected Slot(Scope scope) {
    this.scope = scope;
    this.hook = scope.slots.hook();
    this.number = scope.slots.number();
    this.index = scope.slots.add(this);
    scope.reached(this);
  }

  /** Takes in what has happened since the last render, and says whether that calls for another. */
  protected boolean poll() {
    return false;
  }

  /** A later render is about to start. */
  protected void rendering() {}

  /** The render has returned without suspending or throwing. */
  protected void rendered() {}

  /** The render has reached this slot and then suspended, so none of its effects will run. */
  protected void suspended() {}

  /** The scope is unmounted and its cleanups have run. */
  protected void dispose() {}

  /** What this hook holds, for an inspector. */
  public @Nullable Object peek() {
    return null;
  }

  /** The load that this hook is waiting for, if any. */
  public @Nullable String waitingFor() {
    return null;
  }

  /** Whether anything is set up in this root. On a server nothing is. */
  protected final boolean runsEffects() {
    return scope.root.runsEffects;
  }

  /** Shows strict mode a function that depends on {@code deps}, and returns what to run. */
  public final <F> F checked(@Nullable Object deps, F function, boolean due) {
    Checks checks = scope.root.checks;
    return checks == null || deps == null ? function : checks.given(this, deps, function, due);
  }

  /** Whether a loop is about to be ended, so that its error wants to hear of changing deps. */
  public final boolean isLooping() {
    return scope.root.loops.isNearLimit();
  }

  /** Only while {@link #isLooping}: this render has given the hook these deps. */
  public final void noteLoopingDeps(List<?> deps, boolean dropsResult) {
    scope.root.loops.noteDeps(this, deps, dropsResult);
  }

  /** What lies above this slot's scope has changed, so {@link #above} may find another. */
  protected void relink() {}

  /** The nearest slot of a type in the scopes above this one, as the page shows them. */
  protected final <S extends Slot> @Nullable S above(Class<S> type, Predicate<S> wanted) {
    Fiber fiber = scope;
    Fiber origin = scope;
    for (Fiber parent = fiber.parent; parent != null; parent = fiber.parent) {
      fiber = parent.placeOf(fiber, origin);
      origin = fiber == parent ? origin : fiber;
      if (fiber instanceof Scope owner) {
        for (int i = owner.slots.size() - 1; i >= 0; i--) {
          Slot slot = owner.slots.get(i);
          if (type.isInstance(slot) && wanted.test(type.cast(slot))) {
            return type.cast(slot);
          }
        }
      }
    }
    return null;
  }

  /** Runs a function of the user's in which hooks are not allowed. */
  protected final <T extends @Nullable Object> T guarded(Supplier<T> function) {
    Running running = scope.root.running();
    Slot outer = running.inside;
    running.inside = this;
    try {
      return function.get();
    } finally {
      running.inside = outer;
    }
  }

  protected final void traceChange(@Nullable Object from, @Nullable Object to) {
    scope.trace(Step.CHANGED, this, from, to);
  }

  /** An id that depends only on this slot's place in the tree. */
  protected final String uniqueId() {
    return "h" + Long.toString(scope.pathHash() >>> 4, Character.MAX_RADIX) + "-" + (index + 1);
  }

  /** Which of the hooks that the user called it belongs to, counted from 1. */
  public final int number() {
    return number;
  }

  final void renumber(int now) {
    number = now;
  }

  /** Only for a render that is calling this slot's hook. */
  final void findCustomHook() {
    if (customHook == null) {
      customHook = CallSite.customHookAround(hook).orElse("");
    }
  }

  /** As in {@code useState (hook 2) of <todo-list>}. */
  public final String describe() {
    return this + " of " + scope.describe();
  }

  /** As in {@code useState (hook 2)}, or {@code useState (hook 2, in useSearch)}. */
  @Override
  public final String toString() {
    boolean isKnown = customHook != null && !customHook.isEmpty();
    return hook + " (hook " + number + (isKnown ? ", in " + customHook : "") + ")";
  }
}
