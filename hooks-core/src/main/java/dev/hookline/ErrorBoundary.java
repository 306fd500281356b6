package dev.hookline;

import dev.hookline.internal.engine.BoundarySlot;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@link Hooks#useErrorBoundary()} had caught at the time of one render. */
public final class ErrorBoundary {
  private final BoundarySlot slot;
  private final @Nullable Throwable error;

  private ErrorBoundary(BoundarySlot slot) {
    this.slot = slot;
    this.error = slot.read();
  }

  static ErrorBoundary use(Scope scope) {
    BoundarySlot slot = scope.next();
    return new ErrorBoundary(slot == null ? new BoundarySlot(scope) : slot);
  }

  static ErrorBoundary useAndTell(Scope scope, Consumer<Throwable> onError) {
    ErrorBoundary boundary = use(scope);
    Throwable error = boundary.error;
    UserEffectSlot.useOnce(
        scope,
        Hooks.deps(error),
        () -> {
          if (error != null) {
            onError.accept(error);
          }
        });
    return boundary;
  }

  /** The error, or null if there is none. */
  public @Nullable Throwable error() {
    return error;
  }

  /** Forgets the error and renders again. Safe from any thread. */
  public void reset() {
    slot.reset();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ErrorBoundary boundary
        && slot.equals(boundary.slot)
        && Objects.equals(error, boundary.error);
  }

  @Override
  public int hashCode() {
    return slot.hashCode();
  }

  @Override
  public String toString() {
    return "ErrorBoundary(" + error + ")";
  }
}
