package dev.hookline.async;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useLatest;
import static dev.hookline.Hooks.useResource;
import static dev.hookline.Hooks.useScheduler;
import static dev.hookline.Hooks.useState;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.hookline.Deps;
import dev.hookline.Hooks;
import dev.hookline.Setter;
import dev.hookline.State;
import dev.hookline.internal.engine.HookCall;
import dev.hookline.internal.engine.Scope;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hooks that wait. Their timers run on the root's scheduler, are virtual under test and end at
 * unmount. On a server none fires. Meant for {@code import static}.
 */
public final class TimerHooks {
  private TimerHooks() {}

  /**
   * The value, once it has stayed the same for {@code wait}. The first value comes at once.
   *
   * <pre>{@code
   * String query = useDebouncedValue(text.get(), Duration.ofMillis(300));
   * }</pre>
   */
  public static <T extends @Nullable Object> T useDebouncedValue(T value, Duration wait) {
    return HookCall.of("useDebouncedValue", value, wait, TimerHooks::debounced);
  }

  /**
   * The value, changing at most once in each {@code period}. A change after a quiet period comes at
   * once, and the last change always comes.
   */
  public static <T extends @Nullable Object> T useThrottledValue(T value, Duration period) {
    return HookCall.of("useThrottledValue", value, period, TimerHooks::throttled);
  }

  /**
   * Runs the latest {@code action} once, after {@code delay}. Another delay starts the wait again.
   *
   * @param delay null switches the timer off
   */
  public static void useTimeout(@Nullable Duration delay, Runnable action) {
    HookCall.<@Nullable Duration, Runnable, @Nullable Void>of(
        "useTimeout", delay, action, TimerHooks::timeout);
  }

  /**
   * Runs the latest {@code action} once in each {@code period}. Another period starts afresh.
   *
   * @param period null switches the timer off
   */
  public static void useInterval(@Nullable Duration period, Runnable action) {
    HookCall.<@Nullable Duration, Runnable, @Nullable Void>of(
        "useInterval", period, action, TimerHooks::interval);
  }

  private static <T extends @Nullable Object> T debounced(Scope scope, T value, Duration wait) {
    requireNotNegative(scope, wait);
    State<T> shown = Hooks.<T>useState(value);
    Setter<T> show = shown.setter();
    Duration delay = Objects.equals(shown.get(), value) ? null : wait;
    useDelayed(deps(value, delay), delay, () -> show.accept(value));
    return shown.get();
  }

  private static <T extends @Nullable Object> T throttled(Scope scope, T value, Duration period) {
    requireNotNegative(scope, period);
    State<T> shown = Hooks.<T>useState(value);
    State<Boolean> pausing = useState(false);
    boolean isDue = !pausing.get() && !Objects.equals(shown.get(), value);
    useEffect(
        deps(isDue, value),
        () -> {
          if (isDue) {
            shown.set(value);
            pausing.set(true);
          }
        });
    Duration delay = pausing.get() ? period : null;
    useDelayed(deps(delay), delay, () -> pausing.set(false));
    return shown.get();
  }

  private static @Nullable Void timeout(Scope scope, @Nullable Duration delay, Runnable action) {
    if (delay != null) {
      requireNotNegative(scope, delay);
    }
    Supplier<Runnable> latest = useLatest(Objects.requireNonNull(action, "action"));
    useDelayed(deps(delay), delay, () -> latest.get().run());
    return null;
  }

  private static @Nullable Void interval(Scope scope, @Nullable Duration period, Runnable action) {
    if (period != null && (period.isNegative() || period.isZero())) {
      throw new IllegalArgumentException(
          "The period of useInterval must be positive, or null for none, but is " + period + ".");
    }
    Supplier<Runnable> latest = useLatest(Objects.requireNonNull(action, "action"));
    ScheduledExecutorService timers = useScheduler();
    useResource(
        deps(period),
        () -> {
          if (period == null) {
            return null;
          }
          long nanos = NANOSECONDS.convert(period);
          return cancelling(
              timers.scheduleAtFixedRate(() -> latest.get().run(), nanos, nanos, NANOSECONDS));
        });
    return null;
  }

  private static void useDelayed(Deps deps, @Nullable Duration delay, Runnable task) {
    ScheduledExecutorService timers = useScheduler();
    useResource(
        deps,
        () ->
            delay == null
                ? null
                : cancelling(timers.schedule(task, NANOSECONDS.convert(delay), NANOSECONDS)));
  }

  private static AutoCloseable cancelling(Future<?> timer) {
    return () -> timer.cancel(false);
  }

  private static void requireNotNegative(Scope scope, Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException(
          scope.calledHook() + " cannot wait for a negative time, but was given " + duration + ".");
    }
  }
}
