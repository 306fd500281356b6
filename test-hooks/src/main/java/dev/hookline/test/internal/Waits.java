package dev.hookline.test.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A driver's waits for other threads, each bounded by the harness's timeout on the wall clock. */
public final class Waits {
  private final Driver driver;
  private final Loop loop;
  private final Duration timeout;

  Waits(Driver driver, Loop loop, Duration timeout) {
    this.driver = driver;
    this.loop = loop;
    this.timeout = timeout;
  }

  /** Settles and probes whenever work arrives, until there is a result or the time is up. */
  public <T> T await(Supplier<Optional<T>> probe, Supplier<String> failure) {
    long deadline = begin();
    return poll(probe, () -> loop.awaitWork(deadline)).orElseThrow(() -> timedOut(failure.get()));
  }

  /** As {@link #await}, but moves virtual time whenever no other thread is at work. */
  public <T> T advanceUntil(Supplier<Optional<T>> probe, Supplier<String> failure) {
    driver.requireOutside("advanceUntil");
    try (Turns turns = new Turns(loop, timeout)) {
      return poll(probe, turns::takeNext)
          .orElseThrow(() -> driver.failure(failure.get() + "\n" + turns.describe()));
    }
  }

  /** The end of a wait that starts now, on the scale of {@link System#nanoTime}. */
  public long begin() {
    driver.requireOutside("await");
    return System.nanoTime() + Durations.toNanos(timeout);
  }

  /** How many nanoseconds a wait may sleep before it has to settle again. */
  public long longestSleep(long deadline) {
    return loop.longestSleep(deadline);
  }

  /** Completes once there is something to settle. It is shared, so it must not be cancelled. */
  public CompletableFuture<@Nullable Void> arrival() {
    return loop.inbox.arrival();
  }

  /** The failure of a wait whose time is up. */
  public AssertionError timedOut(String message) {
    return driver.failure(message + "\nWaited " + Durations.format(timeout) + ".");
  }

  /** Runs the timers and tasks of work that an unmount has cancelled, and reports if it goes on. */
  void awaitCancelledWork(BooleanSupplier isOver) {
    if (loop.shared() == null) {
      long deadline = begin();
      finish(isOver, () -> loop.awaitWork(deadline));
    } else {
      // On a shared clock, the work may be waiting for a timer that is not this harness's.
      try (Turns turns = new Turns(loop, timeout)) {
        finish(isOver, turns::takeNext);
      }
    }
  }

  /** {@code pause} waits for something to happen, and gives false once the time is up. */
  private <T> Optional<T> poll(Supplier<Optional<T>> probe, BooleanSupplier pause) {
    while (true) {
      driver.settle();
      Optional<T> found = probe.get();
      if (found.isPresent() || !pause.getAsBoolean()) {
        return found;
      }
    }
  }

  private void finish(BooleanSupplier isOver, BooleanSupplier pause) {
    TimerBudget budget = new TimerBudget(loop.time.pending().size());
    while (!isOver.getAsBoolean()) {
      Runnable timer = loop.hasTimers() ? loop.runNextTimer() : null;
      if (timer != null && !budget.allows(timer)) {
        driver.report(driver.failure("Cancelled work did not finish. " + budget.describe()));
        return;
      }
      if (timer == null && !pause.getAsBoolean()) {
        driver.report(
            timedOut("Cancelled work did not finish. Does a coroutine ignore cancellation?"));
        return;
      }
      loop.runDue();
    }
  }
}
