package dev.hookline.test;

import dev.hookline.Context;
import dev.hookline.test.internal.Driver;
import dev.hookline.test.internal.Drivers;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What every harness can do, whether it holds a hook or a page. Each call first runs all that is
 * due, on the calling thread, and throws any error that the test has not seen. A test may move
 * between threads, but must not call one harness from two at once. Only Hookline extends this
 * class.
 */
public abstract class Harness implements AutoCloseable {
  static {
    Drivers.readWith(harness -> ((Harness) harness).driver);
  }

  private final Driver driver;

  /** For Hookline's own harnesses. */
  protected Harness(Setup setup) {
    driver = new Driver(Objects.requireNonNull(setup, "The setup is null.").options);
  }

  final Driver driver() {
    return driver;
  }

  /**
   * Moves the test's virtual clock forward, without waiting. The timers that fall due fire in
   * order, with renders and effects between them. What any of them throws is thrown here.
   *
   * <pre>{@code
   * try (var hook = renderHook("a", text -> useDebouncedValue(text, Duration.ofMillis(300)))) {
   *   hook.rerender("ab");
   *   hook.advance(Duration.ofMillis(300));
   *   assertEquals("ab", hook.current());
   * }
   * }</pre>
   *
   * @throws IllegalArgumentException if the duration is negative
   * @throws IllegalStateException if it is called from a render, an effect or a timer
   * @see #runUntilIdle
   * @see #advanceUntil
   */
  public final void advance(Duration duration) {
    driver.advance(Objects.requireNonNull(duration, "The duration is null."));
  }

  /**
   * Moves virtual time until no timer is left.
   *
   * @throws AssertionError if timers keep coming, as with an interval
   */
  public final void runUntilIdle() {
    driver.runUntilIdle();
  }

  /**
   * Lets other threads and virtual timers take turns until a condition holds. Time moves to the
   * next timer only while no other thread is at work, so a back-off is skipped, but a time-out
   * around real work does not fire.
   *
   * <pre>{@code
   * hook.advanceUntil(() -> server.requests() == 3);
   * }</pre>
   *
   * @throws AssertionError if the {@linkplain Setup#timeout timeout} passes on the wall clock first
   */
  public final void advanceUntil(BooleanSupplier condition) {
    Objects.requireNonNull(condition, "The condition is null.");
    driver
        .waits()
        .advanceUntil(
            () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty(),
            () -> "The condition is still false.");
  }

  /** This harness's timers that have yet to fire, the soonest first. */
  public final List<PendingTimer> pendingTimers() {
    driver.settle();
    return driver.timers(PendingTimer::new);
  }

  /** Provides a context value from now on. Its readers render again and keep their state. */
  public final <V extends @Nullable Object> void provide(Context<V> context, V value) {
    Objects.requireNonNull(context, "The context is null.");
    driver.requireMounted("provide");
    driver.root().provide(context, value);
    driver.settle();
  }

  /** In {@linkplain Setup#manual manual mode}, runs the next phase and returns it. */
  public final Phase step() {
    return Phase.valueOf(driver.step().name());
  }

  /** Whether a render is waiting for a value to load. */
  public final boolean isSuspended() {
    driver.settle();
    return driver.isSuspended();
  }

  /**
   * A line for each render, with its causes, and for each effect, cleanup and timer. If old steps
   * were dropped, the first line says so. The wording is for people and may change.
   */
  public final List<String> trace() {
    driver.settle();
    return driver.trace();
  }

  /**
   * The {@link #trace}, with a line for each action ahead of what it caused, as in {@code > clicked
   * button "Add"} or {@code > advanced time by 300 ms}. What was typed as a password is masked.
   */
  public final List<String> traceWithActions() {
    driver.settle();
    return driver.traceWithActions();
  }

  /**
   * Takes the error that a render, an effect or a handler has thrown, so that the test can check it
   * and does not fail with it.
   *
   * @throws AssertionError if there is no error of this type
   */
  public final <E extends Throwable> E expectError(Class<E> type) {
    String expected = "Expected a " + type.getName();
    Throwable error = driver.takeError();
    if (error == null) {
      throw driver.failure(expected + ", but nothing was thrown.");
    }
    if (!type.isInstance(error)) {
      AssertionError failure = driver.failure(expected + ", but found " + error + ".");
      failure.addSuppressed(error);
      throw failure;
    }
    return type.cast(error);
  }

  /** Runs the cleanups now. The harness can still be read, and its time moved. */
  public final void unmount() {
    driver.unmount();
  }

  /**
   * Unmounts, lets cancelled work such as a coroutine's {@code finally} finish, and throws any
   * error that no call has thrown. A second call does no harm.
   */
  @Override
  public final void close() {
    driver.close();
  }
}
