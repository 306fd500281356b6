package dev.hookline.test;

import dev.hookline.internal.engine.HookScope;
import dev.hookline.test.internal.Ring;
import dev.hookline.test.internal.text.ValueText;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A hook under test. Every call first runs all that is due, on the calling thread. */
public abstract sealed class HookHarness<T extends @Nullable Object> extends Harness {
  private static final int HISTORY_LIMIT = 10_000;
  private static final int VALUES_SHOWN = 5;

  final Ring<T> values = new Ring<>(HISTORY_LIMIT);

  private HookHarness(Setup setup) {
    super(setup);
    driver().evidence().setValues(values);
  }

  /**
   * What the hook returned in its last committed render. Pending renders and effects run first, and
   * what they throw is thrown here.
   *
   * <pre>{@code
   * try (var hook = renderHook(() -> useState("a"))) {
   *   hook.current().set("b");
   *   assertEquals("b", hook.current().get());
   * }
   * }</pre>
   *
   * @throws AssertionError if no render has been committed, as when the first one is suspended
   * @see #history
   * @see #await
   */
  public T current() {
    driver().settle();
    if (values.isEmpty()) {
      throw driver().failure(whyNoValue());
    }
    return values.last();
  }

  /** The value of each committed render, the oldest first. See {@link #droppedFromHistory}. */
  public List<T> history() {
    driver().settle();
    return Collections.unmodifiableList(values.toList());
  }

  /** How many early values are missing from the history, which keeps the last 10,000. */
  public long droppedFromHistory() {
    driver().settle();
    return values.dropped();
  }

  /**
   * Waits in real time until another thread gives the hook a value that passes, and returns that
   * value. Virtual time stands still.
   *
   * @throws AssertionError if the {@linkplain Setup#timeout timeout} passes first
   * @see #advanceUntilValue
   */
  public T await(Predicate<? super T> condition) {
    Objects.requireNonNull(condition, "The condition is null.");
    driver()
        .waits()
        .await(() -> Optional.of(this).filter(unused -> passes(condition)), this::whyNotPassed);
    return values.last();
  }

  /** As {@link #advanceUntil}, until the value passes. Returns that value. */
  public T advanceUntilValue(Predicate<? super T> condition) {
    Objects.requireNonNull(condition, "The condition is null.");
    driver()
        .waits()
        .advanceUntil(
            () -> Optional.of(this).filter(unused -> passes(condition)), this::whyNotPassed);
    return values.last();
  }

  boolean passes(Predicate<? super T> condition) {
    return !values.isEmpty() && condition.test(values.last());
  }

  String whyNotPassed() {
    return values.isEmpty()
        ? whyNoValue()
        : "No value passed. The last are "
            + ValueText.showLast(VALUES_SHOWN, values.toList())
            + ".";
  }

  private String whyNoValue() {
    if (driver().root().isDestroyed()) {
      return "The hook has no value: it was unmounted before its first commit.";
    }
    return driver().isSuspended()
        ? "The hook has no value yet: its first render is suspended."
        : "The hook has no value yet: its first render is not committed.";
  }

  /** A hook under test that takes props. */
  public static final class WithProps<P extends @Nullable Object, T extends @Nullable Object>
      extends HookHarness<T> {
    private final HookScope<P, T> scope;

    WithProps(Setup setup, P props, Function<P, T> hook) {
      super(setup);
      scope = new HookScope<>(driver().root(), props, hook, values::add);
      driver().mount(scope::start);
    }

    /**
     * Renders with new props, unless they equal the old ones. The hook keeps its state.
     *
     * <pre>{@code
     * try (var hook = renderHook(1, n -> useMemo(deps(n), () -> n * 2))) {
     *   hook.rerender(21);
     *   assertEquals(42, hook.current());
     * }
     * }</pre>
     *
     * @throws IllegalStateException if the hook has been unmounted
     */
    public void rerender(P props) {
      driver().requireMounted("rerender");
      scope.updateProps(old -> props);
      driver().settle();
    }
  }
}
