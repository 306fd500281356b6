package dev.hookline.async;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Where a load stands in one render. */
public sealed interface Promise<T extends @Nullable Object> {
  /** Whether this is {@link Pending}. */
  default boolean isPending() {
    return this instanceof Pending;
  }

  /** The loaded value; while pending, the previous one if there is any; or else {@code other}. */
  default T orElse(T other) {
    if (this instanceof Fulfilled<T> fulfilled) {
      return fulfilled.value();
    }
    return this instanceof Pending<T> pending && pending.previous().isPresent()
        ? pending.previous().get()
        : other;
  }

  /** Loading is switched off. */
  record Idle<T extends @Nullable Object>() implements Promise<T> {}

  /**
   * The load is under way.
   *
   * @param previous the last value that a render showed as fulfilled, unless it was null
   */
  record Pending<T extends @Nullable Object>(Optional<@NonNull T> previous) implements Promise<T> {}

  /** The load gave a value. */
  record Fulfilled<T extends @Nullable Object>(T value) implements Promise<T> {}

  /** The load failed, with its own error rather than a {@code CompletionException}. */
  record Rejected<T extends @Nullable Object>(Throwable error) implements Promise<T> {}

  /** The load was cancelled from outside, while the hook still wanted it. */
  record Aborted<T extends @Nullable Object>(CancellationException reason) implements Promise<T> {}
}
