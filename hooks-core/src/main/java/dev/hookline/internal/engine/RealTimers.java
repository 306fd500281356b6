package dev.hookline.internal.engine;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** One daemon thread for the timers of all roots, which ends when none is left. */
public final class RealTimers {
  private static final ScheduledThreadPoolExecutor POOL =
      new ScheduledThreadPoolExecutor(1, RealTimers::newThread);

  static {
    POOL.setRemoveOnCancelPolicy(true);
    POOL.setKeepAliveTime(10, TimeUnit.SECONDS);
    POOL.allowCoreThreadTimeOut(true);
  }

  private RealTimers() {}

  /** Runs {@code task} on one of the {@link Workers}, so it may block. */
  public static Scheduler.Timer after(long delayNanos, Runnable task) {
    return onTimerThread(delayNanos, () -> Workers.EXECUTOR.execute(task));
  }

  /** Runs tasks in the order of their times. They must be quick, and call no code of a user's. */
  public static Scheduler.Timer onTimerThread(long delayNanos, Runnable task) {
    Future<?> due = POOL.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
    return () -> due.cancel(false);
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "hookline-timers");
    thread.setDaemon(true);
    return thread;
  }
}
