package dev.hookline.internal.server;

import dev.hookline.internal.engine.RealTimers;
import dev.hookline.internal.engine.Scheduler;
import dev.hookline.internal.engine.Workers;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Fails a render's result once its time is up. Only the root can tell what it is loading, so it is
 * first asked to fail the result itself. If user code holds its thread, that is done from outside.
 */
final class Deadline {
  private static final long CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  /** A running thread gets this many checks, since it may only be loading classes. */
  private static final int MOST_CHECKS = 20;

  private final Duration timeout;

  /** The thread that is taking the root's turn, if any. */
  private final AtomicReference<@Nullable Thread> worker = new AtomicReference<>();

  Deadline(Duration timeout) {
    this.timeout = timeout;
  }

  /** The executor for the root. */
  void execute(Runnable turn) {
    Workers.EXECUTOR.execute(
        () -> {
          worker.set(Thread.currentThread());
          turn.run();
          // The next turn may have begun on another thread.
          worker.compareAndSet(Thread.currentThread(), null);
        });
  }

  /** {@code askRoot} must only queue a task, which ends the root and fails {@code result}. */
  Scheduler.Timer start(CompletableFuture<?> result, Runnable askRoot) {
    return RealTimers.after(
        TimeUnit.NANOSECONDS.convert(timeout),
        () -> {
          askRoot.run();
          checkSoon(result, 1);
        });
  }

  TimeoutException exceeded(String details) {
    return new TimeoutException(
        "The render was not complete after " + timeout.toMillis() + " ms." + details);
  }

  private void checkSoon(CompletableFuture<?> result, int number) {
    RealTimers.after(CHECK_NANOS, () -> check(result, number));
  }

  private void check(CompletableFuture<?> result, int number) {
    if (result.isDone()) {
      return;
    }
    Thread thread = worker.get();
    if (number < MOST_CHECKS && (thread == null || !isParked(thread))) {
      checkSoon(result, number + 1);
      return;
    }
    String details = "\nIts own code has not returned. This stack trace shows where it is.";
    TimeoutException failure = exceeded(thread == null ? "" : details);
    if (thread != null) {
      failure.setStackTrace(thread.getStackTrace());
    }
    result.completeExceptionally(failure);
  }

  private static boolean isParked(Thread thread) {
    Thread.State state = thread.getState();
    return state == Thread.State.WAITING || state == Thread.State.TIMED_WAITING;
  }
}
