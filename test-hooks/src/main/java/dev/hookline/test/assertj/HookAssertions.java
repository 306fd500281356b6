package dev.hookline.test.assertj;

import dev.hookline.async.Promise;
import dev.hookline.test.HookHarness;
import org.jspecify.annotations.Nullable;

/** Meant for {@code import static}, beside AssertJ's own {@code assertThat}. */
public final class HookAssertions {
  private HookAssertions() {}

  /** Starts an assertion on the state of a promise. */
  public static <T extends @Nullable Object> PromiseAssert<T> assertThat(Promise<T> promise) {
    return new PromiseAssert<>(promise);
  }

  /** Starts an assertion on the history of a hook. */
  public static <T extends @Nullable Object> HookAssert<T> assertThat(HookHarness<T> hook) {
    return new HookAssert<>(hook);
  }
}
