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

  /** Runs {@code task} on that thread. */
  public static Scheduler.Timer after(long delayNanos, Runnable task) {
    Future<?> due = POOL.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
    return () -> due.cancel(false);
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "hookline-timers");
    thread.setDaemon(true);
    return thread;
  }
}
