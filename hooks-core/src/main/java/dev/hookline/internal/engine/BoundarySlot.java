package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** Holds what was thrown in its scope or below, until it is reset. */
public final class BoundarySlot extends Slot {
  private @Nullable Throwable error;
  private @Nullable Throwable shown;
  private long caughtInCycle = -1;

  public BoundarySlot(Scope scope) {
    super(scope);
  }

  /** The error for this render to show. A scope's first boundary is the one that catches. */
  public @Nullable Throwable read() {
    scope.offerBoundary(this);
    if (poll()) {
      traceChange(shown, error);
      shown = error;
    }
    return shown;
  }

  /** Forgets the error that the last render showed. Safe from any thread. */
  public void reset() {
    scope.root.submit(
        scope,
        () -> {
          if (!poll()) {
            error = null;
          }
        });
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  protected boolean poll() {
    return error != shown;
  }

  @Override
  public @Nullable Object peek() {
    return error;
  }

  /** An error that no render has shown would be lost with the boundary, so it goes on up. */
  @Override
  protected void dispose() {
    if (error != null && poll()) {
      scope.root.failures.effectThrew(scope, error);
    }
  }

  /** Declines a second throw in one cycle: its own answer to the first is what failed. */
  boolean catchFromRender(Throwable thrown, Fiber source) {
    if (caughtInCycle == scope.root.cycle.number()) {
      if (error != null) {
        Failures.suppress(thrown, error);
      }
      shown = error;
      return false;
    }
    caughtInCycle = scope.root.cycle.number();
    hold(thrown, false);
    // The same error may be showing already, and the children have to be rendered anew.
    shown = null;
    scope.recoverFrom(source);
    scope.invalidate();
    return true;
  }

  void catchFromEffect(Throwable thrown, boolean fromUnmounted) {
    hold(thrown, fromUnmounted);
    scope.root.submit(scope, () -> {});
  }

  /** What is thrown while an earlier error is being dealt with must not hide that one. */
  private void hold(Throwable thrown, boolean aftermath) {
    if (error != null && (aftermath || poll())) {
      Failures.suppress(error, thrown);
    } else {
      error = thrown;
    }
  }
}
