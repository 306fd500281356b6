package dev.hookline.test.internal;

import dev.hookline.internal.engine.Scheduler;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A clock that moves only when told to, and the timers that wait on it. Safe from any thread. */
public final class VirtualTime {
  /** What a test's clock shows at first: midnight UTC on 1 January 2000. */
  public static final Instant DEFAULT_START = Instant.ofEpochSecond(946_684_800);

  /** About 146 years, which keeps sums of times from overflowing. Later timers never fire. */
  public static final long END = Long.MAX_VALUE / 2 - 1;

  private final TreeSet<Entry> timers = new TreeSet<>();
  private final Clock clock;
  private volatile long now;
  private volatile boolean hasTimers;
  private long timersSet;

  public VirtualTime(Instant start) {
    clock = new VirtualClock(start, this::now, ZoneOffset.UTC);
  }

  /** The time once {@code duration} has passed since {@code now}. */
  static long after(long now, Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException("Time cannot go back, but it was given " + duration + ".");
    }
    long nanos = Durations.toNanos(duration);
    if (nanos > END - now) {
      throw new IllegalArgumentException(
          "Virtual time ends after 146 years, but it was given " + duration + ".");
    }
    return now + nanos;
  }

  public long now() {
    return now;
  }

  public Clock clock() {
    return clock;
  }

  public Scheduler.Timer schedule(Runnable task, long delayNanos) {
    return schedule(task, delayNanos, null);
  }

  synchronized Scheduler.Timer schedule(Runnable task, long delayNanos, @Nullable Loop owner) {
    Entry entry = add(task, now + delayNanos, owner);
    return () -> remove(entry);
  }

  synchronized Entry add(Runnable task, long due, @Nullable Loop owner) {
    Entry entry = new Entry(due, timersSet++, task, owner);
    timers.add(entry);
    hasTimers = true;
    return entry;
  }

  /** The timer that fires next, if any ever does. */
  synchronized @Nullable Entry first() {
    return timers.isEmpty() || timers.first().due > END ? null : timers.first();
  }

  /** Takes the first timer that is due by {@code limit}, and moves the clock to it. */
  public @Nullable Runnable takeDue(long limit) {
    if (!hasTimers) {
      return null;
    }
    synchronized (this) {
      if (timers.isEmpty() || timers.first().due > limit) {
        return null;
      }
      Entry first = timers.first();
      remove(first);
      moveTo(first.due);
      return first.task;
    }
  }

  public synchronized void moveTo(long time) {
    now = Math.max(now, time);
  }

  /** The pending timers, the soonest first. */
  public synchronized List<Entry> pending() {
    return List.copyOf(timers);
  }

  /** Whether the timer was still pending. */
  synchronized boolean remove(Entry entry) {
    boolean removed = timers.remove(entry);
    hasTimers = !timers.isEmpty();
    return removed;
  }

  /** Timers due at the same time fire in the order that they were set. */
  public record Entry(long due, long order, Runnable task, @Nullable Scheduler owner)
      implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return due == other.due ? Long.compare(order, other.order) : Long.compare(due, other.due);
    }
  }
}
