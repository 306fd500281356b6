package dev.hookline.internal.engine;

import java.util.concurrent.Callable;
import java.util.concurrent.Delayed;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A delayed or repeating task of a {@link ScopedExecutor}. */
final class TimerTask<V> extends WatchedTask<V> implements ScheduledFuture<V> {
  /** About 146 years, which keeps sums of times from overflowing. */
  private static final long LONGEST = Long.MAX_VALUE / 2;

  private final ScopedExecutor executor;

  /** Positive for a fixed rate, negative for a fixed delay, zero for a single run. */
  private final long period;

  private final boolean hasResult;
  private final @Nullable String line;
  private volatile long due;
  private volatile Scheduler.@Nullable Timer timer;

  TimerTask(ScopedExecutor executor, Callable<V> task, boolean hasResult, long delay, long period) {
    super(task, executor.unread);
    this.hasResult = hasResult;
    this.executor = executor;
    this.period = Math.max(-LONGEST, Math.min(period, LONGEST));
    this.due = now() + Math.max(0, Math.min(delay, LONGEST));
    this.line = executor.scheduler().namesTimers() ? CallSite.find() : null;
  }

  void arm() {
    timer = executor.scheduler().schedule(this, Math.max(0, due - now()));
    if (isDone()) {
      done();
    }
  }

  @Override
  public void run() {
    if (period == 0) {
      super.run();
    } else if (runAndReset()) {
      due = period > 0 ? due + period : now() - period;
      arm();
    }
  }

  /** Nobody reads the future of a task with no result, so its error does not wait for that. */
  @Override
  void failed(Throwable error) {
    if (hasResult) {
      super.failed(error);
    } else {
      executor.unread.report(error);
    }
  }

  @Override
  protected void done() {
    executor.forget(this);
    Scheduler.Timer armed = timer;
    if (armed != null) {
      armed.cancel();
    }
  }

  @Override
  public long getDelay(TimeUnit unit) {
    return unit.convert(due - now(), TimeUnit.NANOSECONDS);
  }

  @Override
  public int compareTo(Delayed other) {
    // Real time would move between two readings of the clock.
    if (other instanceof TimerTask<?> task
        && task.executor.scheduler().equals(executor.scheduler())) {
      return Long.signum(due - task.due);
    }
    return Long.compare(getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS));
  }

  @Override
  public String toString() {
    String kind =
        period == 0
            ? "a timer"
            : "a ticker, every " + TimeUnit.NANOSECONDS.toMillis(Math.abs(period)) + " ms,";
    return kind + " of " + executor.owner.describe() + (line == null ? "" : ", set at " + line);
  }

  private long now() {
    return executor.scheduler().nanoTime();
  }
}
