package dev.hookline.internal.engine;

import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The daemon threads that run users' code. A few serve any number of quick tasks. When all of them
 * are stuck and tasks wait, relief threads work the queue off and then end, so one root's trouble
 * holds up no other. No task inherits the interrupt flag of the one before.
 */
public final class Workers {
  public static final Executor EXECUTOR = Workers::execute;

  private static final int SIZE = Math.max(4, Runtime.getRuntime().availableProcessors());
  private static final long CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  // Checks are counted rather than time, so that a pause of the whole JVM makes nothing look stuck.
  private static final int CHECKS_IF_BLOCKED = 4;

  /** A thread that waits for a socket looks as if it were running, and so takes longer to tell. */
  private static final int CHECKS_IF_RUNNING = 50;

  private static final BlockingQueue<Runnable> QUEUE = new LinkedBlockingQueue<>();
  private static final Set<Job> RUNNING = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean CHECK_IS_DUE = new AtomicBoolean();
  private static final AtomicInteger THREADS_MADE = new AtomicInteger();
  private static final AtomicInteger RELIEF_THREADS = new AtomicInteger();
  private static final ThreadPoolExecutor POOL =
      new ThreadPoolExecutor(SIZE, SIZE, 10, TimeUnit.SECONDS, QUEUE, Workers::newThread);

  static {
    POOL.allowCoreThreadTimeOut(true);
  }

  private Workers() {}

  private static void execute(Runnable task) {
    POOL.execute(() -> run(task));
    checkSoonIfTasksWait();
  }

  private static void run(Runnable task) {
    Thread thread = Thread.currentThread();
    Job job = new Job(thread);
    RUNNING.add(job);
    try {
      task.run();
    } catch (Throwable error) {
      thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
    } finally {
      RUNNING.remove(job);
      Thread.interrupted();
    }
  }

  private static void checkSoonIfTasksWait() {
    if (!QUEUE.isEmpty() && !CHECK_IS_DUE.get() && !CHECK_IS_DUE.getAndSet(true)) {
      RealTimers.onTimerThread(CHECK_NANOS, Workers::check);
    }
  }

  private static void check() {
    try {
      int stuck = 0;
      for (Job job : RUNNING) {
        stuck += job.isStuckAfterAnotherCheck() ? 1 : 0;
      }
      // The pool may be short of a thread that ended just as a task came.
      if (stuck >= POOL.getPoolSize() + RELIEF_THREADS.get()) {
        // Doubling the threads meets a flood of blocking tasks in a few steps.
        for (int i = Math.min(stuck, QUEUE.size()); i > 0; i--) {
          startRelief();
        }
      }
    } finally {
      CHECK_IS_DUE.set(false);
      checkSoonIfTasksWait();
    }
  }

  private static void startRelief() {
    newThread(Workers::relieve).start();
    RELIEF_THREADS.incrementAndGet();
  }

  private static void relieve() {
    try {
      for (Runnable task = QUEUE.poll(); task != null; task = QUEUE.poll()) {
        task.run();
      }
    } finally {
      RELIEF_THREADS.decrementAndGet();
    }
  }

  /** It takes nothing over from whichever thread happens to need it first. */
  private static Thread newThread(Runnable work) {
    Thread thread =
        new Thread(null, work, "hookline-worker-" + THREADS_MADE.incrementAndGet(), 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(Workers.class.getClassLoader());
    return thread;
  }

  /** A task that is running. Only the timers' thread counts its checks. */
  private static final class Job {
    private final Thread thread;
    private long checks;

    Job(Thread thread) {
      this.thread = thread;
    }

    boolean isStuckAfterAnotherCheck() {
      boolean isBlocked = thread.getState() != Thread.State.RUNNABLE;
      return ++checks >= (isBlocked ? CHECKS_IF_BLOCKED : CHECKS_IF_RUNNING);
    }
  }
}
