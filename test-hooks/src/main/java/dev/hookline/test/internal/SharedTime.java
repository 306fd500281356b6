package dev.hookline.test.internal;

import dev.hookline.internal.engine.Scheduler;
import dev.hookline.test.internal.VirtualTime.Entry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One clock for several loops. It fires their timers in one order, and between two timers it runs
 * the tasks of all of them. A subclass leaves the time and the order to a scheduler of its own.
 */
public class SharedTime {
  final VirtualTime timers;

  private final Set<Loop> awake = new LinkedHashSet<>();

  SharedTime(VirtualTime timers) {
    this.timers = timers;
  }

  protected SharedTime() {
    this(new VirtualTime(Instant.EPOCH));
  }

  /** Nanoseconds since time zero. */
  public long now() {
    return timers.now();
  }

  /** Whether {@code scheduler} keeps this time. */
  public boolean isKeptBy(Object scheduler) {
    return false;
  }

  /** Runs all that is due now. */
  protected void runDue() {
    advanceTo(now());
  }

  /** Runs all that is due by the time {@code end}, and leaves the clock there. */
  protected void advanceTo(long end) {
    runTasks();
    for (Entry next = nextTimer(); next != null && next.due() <= end; next = nextTimer()) {
      timers.moveTo(next.due());
      fire(next);
    }
    timers.moveTo(end);
  }

  /** Runs the next thing that anyone on this clock waits for. False if there is none. */
  protected boolean runNext() {
    return runTasks() || runNextTimer() != null;
  }

  /** Whether there may be timers that belong to no harness. */
  protected boolean hasHiddenTimers() {
    return false;
  }

  /** Runs the timers that belong to no harness, until none is left. */
  protected void runOthersUntilIdle() {}

  /** The time at which a timer that asks for {@code due} can fire. */
  protected long roundUp(long due) {
    return due;
  }

  /** Arranges for {@link #fire} to be called on time, and returns a way to cancel that. */
  protected Scheduler.Timer arm(Entry timer) {
    return () -> {};
  }

  /** Arranges for {@link #runTasks} to be called. Safe from any thread. */
  protected void tasksArrived() {}

  /** The harnesses' timer that fires next. */
  protected final @Nullable Entry nextTimer() {
    return timers.first();
  }

  protected final int timerCount() {
    return timers.pending().size();
  }

  /** Runs a timer, unless it was cancelled, and then the tasks that it caused. */
  protected final void fire(Entry timer) {
    if (timers.remove(timer)) {
      ((Loop) Objects.requireNonNull(timer.owner())).fire(timer.task());
      runTasks();
    }
  }

  /** Runs the tasks of every loop until none has any, and says whether one had. */
  protected final boolean runTasks() {
    boolean ran = false;
    for (Loop loop = takeAwake(); loop != null; loop = takeAwake()) {
      loop.runTasks();
      ran = true;
    }
    return ran;
  }

  final @Nullable Runnable runNextTimer() {
    Entry next = nextTimer();
    if (next == null) {
      return null;
    }
    advanceTo(Math.max(next.due(), now()));
    return next.task();
  }

  final Scheduler.Timer schedule(Runnable task, long delayNanos, Loop owner) {
    Entry timer = timers.add(task, roundUp(now() + delayNanos), owner);
    Scheduler.Timer armed = arm(timer);
    return () -> {
      if (timers.remove(timer)) {
        armed.cancel();
      }
    };
  }

  final void wake(Loop loop) {
    boolean added;
    synchronized (awake) {
      added = awake.add(loop);
    }
    if (added) {
      tasksArrived();
    }
  }

  /** What a failure of {@code loop}'s harness should say of the others on this clock. */
  @SuppressWarnings("ReferenceEquality")
  final List<String> describeOthers(Loop loop) {
    List<String> lines = new ArrayList<>();
    timers.pending().stream()
        .filter(timer -> timer.owner() != loop)
        .findFirst()
        .ifPresent(
            timer ->
                lines.add(
                    "Another harness on this clock has %s, due in %s."
                        .formatted(
                            timer.task(),
                            Durations.format(Duration.ofNanos(timer.due() - now())))));
    if (hasHiddenTimers()) {
      lines.add(
          "The test scheduler may hold other timers. Those of backgroundScope need advance(...)"
              + " or advanceUntil(...), since runUntilIdle() does not wait for them.");
    }
    return lines;
  }

  private @Nullable Loop takeAwake() {
    synchronized (awake) {
      if (awake.isEmpty()) {
        return null;
      }
      Iterator<Loop> loops = awake.iterator();
      Loop first = loops.next();
      loops.remove();
      return first;
    }
  }
}
