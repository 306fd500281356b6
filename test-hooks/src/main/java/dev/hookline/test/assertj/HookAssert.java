package dev.hookline.test.assertj;

import dev.hookline.test.HookHarness;
import dev.hookline.test.internal.Expectation;
import dev.hookline.test.internal.Expectation.History;
import java.util.Arrays;
import java.util.function.Predicate;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on the history of a hook. A failure ends with the tail of its trace. */
public final class HookAssert<T extends @Nullable Object>
    extends AbstractAssert<HookAssert<T>, HookHarness<T>> {
  HookAssert(HookHarness<T> hook) {
    super(hook, HookAssert.class);
  }

  /** The committed renders gave exactly these values, in this order. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  public final HookAssert<T> hasHistory(T... values) {
    return meets(Expectation.history(history(), Arrays.asList(values)));
  }

  /** No committed render, however briefly it stood, gave a value that passes {@code condition}. */
  public HookAssert<T> neverRendered(Predicate<? super T> condition) {
    return meets(Expectation.neverRendered(history(), condition));
  }

  private History<T> history() {
    isNotNull();
    return new History<>(actual.history(), actual.droppedFromHistory(), actual::traceWithActions);
  }

  private HookAssert<T> meets(Expectation expectation) {
    if (!expectation.holds()) {
      throw failure("%s", expectation.message());
    }
    return this;
  }
}
