package dev.hookline.async;

import java.util.concurrent.CompletionStage;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A value as it will be if the work under way succeeds.
 *
 * @see ActionHooks#useOptimistic
 */
public sealed interface Optimistic<T extends @Nullable Object> permits OptimisticValue {
  /** This render's real value, with the changes whose work is not over applied in order. */
  T get();

  /**
   * Shows {@code change} until {@code work} is over, however it ends. The work itself has to change
   * the real value, and its caller has to deal with a failure. Safe from any thread.
   */
  void showUntil(CompletionStage<?> work, UnaryOperator<T> change);

  /** For Kotlin: {@code val shown by ...}. */
  default T getValue(@Nullable Object thisRef, Object property) {
    return get();
  }
}
