package dev.hookline.internal.engine;

import dev.hookline.internal.engine.Observer.Step;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one hook call keeps from render to render. Making one appends it to its scope. */
public abstract class Slot {
  public final Scope scope;

  /** The name of the hook that the user called. */
  public final String hook;

  /** For {@link Checks} to keep what it knows of this hook. */
  public @Nullable Object notes;

  private final int index;

  @SuppressWarnings("this-escape") // The scope only stores it.
  protected Slot(Scope scope, String hook) {
    this.scope = scope;
    this.hook = hook;
    this.index = scope.add(this);
  }

  /** Takes in what has happened since the last render, and says whether that calls for another. */
  protected boolean poll() {
    return false;
  }

  /** A render is about to start. Only called after {@link Scope#announceRenders}. */
  protected void rendering() {}

  /** The render has returned without suspending or throwing. */
  protected void rendered() {}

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

  /** Shows strict mode a function that depends on {@code deps}, and returns what to run. */
  public final <F> F checked(@Nullable Object deps, F function, boolean due) {
    Checks checks = scope.root.checks;
    return checks == null || deps == null ? function : checks.given(this, deps, function, due);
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
        for (int i = owner.slotCount - 1; i >= 0; i--) {
          if (type.isInstance(owner.slots[i]) && wanted.test(type.cast(owner.slots[i]))) {
            return type.cast(owner.slots[i]);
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

  /** Counted from 1, in the order of the calls. */
  public final int position() {
    return index + 1;
  }

  /** As in {@code useState (hook 2) of <todo-list>}. */
  public final String describe() {
    return this + " of " + scope.describe();
  }

  @Override
  public String toString() {
    return hook + " (hook " + position() + ")";
  }
}
