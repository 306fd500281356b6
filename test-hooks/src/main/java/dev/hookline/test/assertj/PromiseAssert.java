package dev.hookline.test.assertj;

import dev.hookline.async.Promise;
import dev.hookline.test.internal.Expectation;
import java.util.function.Function;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on the state of a promise. */
public final class PromiseAssert<T extends @Nullable Object>
    extends AbstractAssert<PromiseAssert<T>, Promise<T>> {
  PromiseAssert(Promise<T> promise) {
    super(promise, PromiseAssert.class);
  }

  /** Loading is switched off. */
  public PromiseAssert<T> isIdle() {
    return meets(Expectation::idle);
  }

  /** The load is under way. */
  public PromiseAssert<T> isPending() {
    return meets(Expectation::pending);
  }

  /** The load gave a value. */
  public PromiseAssert<T> isFulfilled() {
    return meets(Expectation::fulfilled);
  }

  /** The load gave this value. */
  public PromiseAssert<T> isFulfilledWith(T value) {
    return meets(promise -> Expectation.fulfilledWith(promise, value));
  }

  /** The load failed with an error of this type. */
  public PromiseAssert<T> isRejectedWith(Class<? extends Throwable> type) {
    return meets(promise -> Expectation.rejectedWith(promise, type));
  }

  /** The load was cancelled from outside. */
  public PromiseAssert<T> isAborted() {
    return meets(Expectation::aborted);
  }

  private PromiseAssert<T> meets(Function<Promise<T>, Expectation> check) {
    isNotNull();
    Expectation expectation = check.apply(actual);
    if (!expectation.holds()) {
      AssertionError failure = failure("%s", expectation.message());
      failure.initCause(expectation.cause());
      throw failure;
    }
    return this;
  }
}
