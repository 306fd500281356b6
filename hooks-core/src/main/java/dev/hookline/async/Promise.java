package dev.hookline.async;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * The state of a load in one render: idle, pending, fulfilled, rejected or aborted. It never
 * changes; the next render gets a new one.
 */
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

  /** The same state, with {@code mapper} applied to the value or to the previous one. */
  default <R extends @Nullable Object> Promise<R> map(Function<? super T, ? extends R> mapper) {
    Objects.requireNonNull(mapper, "mapper");
    if (this instanceof Fulfilled<T> fulfilled) {
      return new Fulfilled<R>(mapper.apply(fulfilled.value()));
    }
    if (this instanceof Pending<T> pending) {
      return new Pending<R>(pending.previous().map(mapper));
    }
    if (this instanceof Rejected<T> rejected) {
      return new Rejected<R>(rejected.error());
    }
    return this instanceof Aborted<T> aborted ? new Aborted<R>(aborted.reason()) : new Idle<R>();
  }

  /**
   * The result of the one function that fits this state.
   *
   * <pre>{@code
   * return user.fold(() -> p("Loading"), found -> h1(found.name()), error -> p("Failed"));
   * }</pre>
   *
   * @param onWaiting for a promise that is pending or idle
   * @param onValue for one that is fulfilled
   * @param onError for one that is rejected or aborted
   */
  default <R extends @Nullable Object> R fold(
      Supplier<? extends R> onWaiting,
      Function<? super T, ? extends R> onValue,
      Function<? super Throwable, ? extends R> onError) {
    if (this instanceof Fulfilled<T> fulfilled) {
      return onValue.apply(fulfilled.value());
    }
    if (this instanceof Rejected<T> rejected) {
      return onError.apply(rejected.error());
    }
    return this instanceof Aborted<T> aborted ? onError.apply(aborted.reason()) : onWaiting.get();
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
