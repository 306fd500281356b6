package dev.hookline.test.internal;

import dev.hookline.internal.engine.Scheduler;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A clock that moves only when told to, and the timers that wait on it. Safe from any thread. */
public final class VirtualTime {
  /** About 146 years, which keeps sums of times from overflowing. Later timers never fire. */
  static final long END = Long.MAX_VALUE / 2 - 1;

  private final Instant start;
  private final TreeSet<Entry> timers = new TreeSet<>();
  private final Clock clock = new View(ZoneOffset.UTC);
  private volatile long now;
  private volatile boolean hasTimers;
  private long timersSet;

  public VirtualTime(Instant start) {
    this.start = start;
  }

  /** The time once {@code duration} has passed. */
  long after(Duration duration) {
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

  public synchronized Scheduler.Timer schedule(Runnable task, long delayNanos) {
    Entry entry = new Entry(now + delayNanos, timersSet++, task);
    timers.add(entry);
    hasTimers = true;
    return () -> cancel(entry);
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
      cancel(first);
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

  private synchronized void cancel(Entry entry) {
    timers.remove(entry);
    hasTimers = !timers.isEmpty();
  }

  /** Timers due at the same time fire in the order that they were set. */
  public record Entry(long due, long order, Runnable task) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return due == other.due ? Long.compare(order, other.order) : Long.compare(due, other.due);
    }
  }

  private final class View extends Clock {
    private final ZoneId zone;

    View(ZoneId zone) {
      this.zone = zone;
    }

    @Override
    public ZoneId getZone() {
      return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
      return new View(other);
    }

    @Override
    public Instant instant() {
      return start.plusNanos(now);
    }
  }
}
