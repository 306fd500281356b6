package dev.hookline.test;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a hook under test. Meant for {@code import static}. */
public final class HookTests {
  private HookTests() {}

  /** The default setup, from which to derive one with contexts, strict mode and so on. */
  public static Setup setup() {
    return Setup.DEFAULT;
  }

  /** Renders a hook and runs its effects. */
  public static <T extends @Nullable Object> HookHarness<T> renderHook(Supplier<T> hook) {
    return setup().renderHook(hook);
  }

  /** Renders a hook that takes props, which {@code rerender} can change. */
  public static <P extends @Nullable Object, T extends @Nullable Object>
      HookHarness.WithProps<P, T> renderHook(P props, Function<P, T> hook) {
    return setup().renderHook(props, hook);
  }
}
