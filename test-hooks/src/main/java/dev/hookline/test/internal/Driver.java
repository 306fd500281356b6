package dev.hookline.test.internal;

import dev.hookline.internal.engine.Failures;
import dev.hookline.internal.engine.Observer;
import dev.hookline.internal.engine.Root;
import dev.hookline.internal.engine.Scheduler;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs one root on the test's thread, in virtual time. Every harness is built on this. */
public final class Driver implements Scheduler, Observer {
  /** Tasks in a row, each queued by the one before, that are taken to have no end. */
  private static final int TASK_LIMIT = 1_000_000;

  private static final Duration TIMEOUT = Duration.ofSeconds(3);

  private final Root root = new Root(this, this);
  private final Inbox inbox = new Inbox();
  private final VirtualTime time = new VirtualTime();

  private @Nullable Throwable undelivered;
  private boolean running;

  public Root root() {
    return root;
  }

  /** Runs all that is due, then throws any error that the test has not seen. */
  public void settle() {
    if (!running) {
      runUntil(time.now());
      deliver();
    }
  }

  /** Moves the clock, settling after each timer on the way. */
  public void advance(Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException("Time cannot go back, but it was given " + duration + ".");
    }
    long end = Math.addExact(time.now(), duration.toNanos());
    runUntil(end);
    time.moveTo(end);
    deliver();
  }

  /** Settles and probes whenever work arrives, until there is a result or the time is up. */
  public <T> T await(Supplier<Optional<T>> probe, Supplier<String> failure) {
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    while (true) {
      settle();
      Optional<T> found = probe.get();
      if (found.isPresent()) {
        return found.get();
      }
      if (!awaitWork(deadline)) {
        throw new AssertionError((failure.get() + "\n" + describePending()).strip());
      }
    }
  }

  /** Keeps an error for the next call on the harness to throw. */
  public void report(Throwable error) {
    if (undelivered == null) {
      undelivered = error;
    } else {
      Failures.suppress(undelivered, error);
    }
  }

  /** What the root is still waiting for, or nothing. */
  public String describePending() {
    List<VirtualTime.Entry> timers = time.pending();
    if (timers.isEmpty()) {
      return "";
    }
    return String.format(
        "%s due in %s: call advance(...) if the test is waiting for it.",
        timers.size() == 1 ? "1 timer is pending," : timers.size() + " timers are pending, one",
        Durations.format(Duration.ofNanos(timers.get(0).due() - time.now())));
  }

  /** Runs what is due, so that no error hides in it, and then unmounts. */
  public void close() {
    runUntil(time.now());
    root.destroy();
    settle();
  }

  @Override
  public void execute(Runnable task) {
    inbox.add(task);
  }

  @Override
  public Timer schedule(Runnable task, long delayNanos) {
    return time.schedule(task, delayNanos);
  }

  @Override
  public Clock clock() {
    return time.clock();
  }

  @Override
  public long nanoTime() {
    return time.now();
  }

  @Override
  public void ended(@Nullable Throwable error) {
    if (error != null) {
      report(error);
    }
  }

  @Override
  public void failedLate(Throwable error) {
    report(error);
  }

  private void runUntil(long limit) {
    running = true;
    try {
      for (int count = 0; count < TASK_LIMIT; count++) {
        Runnable task = inbox.poll();
        if (task == null && (task = time.takeDue(limit)) == null) {
          return;
        }
        task.run();
      }
      throw new AssertionError("Tasks keep queueing further tasks.");
    } finally {
      running = false;
    }
  }

  private void deliver() {
    Throwable error = undelivered;
    if (error != null) {
      undelivered = null;
      throw Failures.<RuntimeException>rethrow(error);
    }
  }

  private boolean awaitWork(long deadline) {
    long left = deadline - System.nanoTime();
    try {
      inbox.arrival().get(left, TimeUnit.NANOSECONDS);
      return left > 0;
    } catch (TimeoutException | ExecutionException late) {
      return false;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new AssertionError("The test was interrupted while it waited.", interrupted);
    }
  }
}
