package dev.hookline.test;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a hook under test. Meant for {@code import static}. */
public final class HookTests {
  private HookTests() {}

  /**
   * The default options of a test, from which to derive others: context values, strict mode and so
   * on.
   *
   * <pre>{@code
   * Context<String> theme = createContext("light");
   * try (var hook = setup().provide(theme, "dark").strict().renderHook(() -> useContext(theme))) {
   *   assertEquals("dark", hook.current());
   * }
   * }</pre>
   *
   * <p>This never throws. To test a component with these options, pass them to {@code render}.
   */
  public static Setup setup() {
    return Setup.DEFAULT;
  }

  /**
   * Runs a hook with no page, and returns once its effects have run. Close the result to unmount
   * it.
   *
   * <pre>{@code
   * try (var hook = renderHook(() -> useState(0))) {
   *   hook.current().set(1);
   *   assertEquals(1, hook.current().get());
   * }
   * }</pre>
   *
   * <p>What the first render or its effects throw is thrown here, unless an error boundary catches
   * it.
   *
   * @param hook a function that calls hooks; it is called for each render
   * @throws IllegalStateException if the hook breaks a rule of hooks, or never stops rendering
   * @see #setup
   */
  public static <T extends @Nullable Object> HookHarness<T> renderHook(Supplier<T> hook) {
    return setup().renderHook(hook);
  }

  /**
   * As {@link #renderHook(Supplier)}, for a hook that takes an argument which the test can change.
   *
   * @param props the argument of the first render
   * @see HookHarness.WithProps#rerender
   */
  public static <P extends @Nullable Object, T extends @Nullable Object>
      HookHarness.WithProps<P, T> renderHook(P props, Function<P, T> hook) {
    return setup().renderHook(props, hook);
  }
}
