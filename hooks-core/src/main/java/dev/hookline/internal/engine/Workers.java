package dev.hookline.internal.engine;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The daemon threads that run users' code. A few serve any number of quick tasks. While tasks wait
 * behind blocked or slow ones, more threads are added, so one root's trouble holds up no other.
 * Idle threads end, and no task inherits the interrupt flag of the one before.
 */
public final class Workers {
  public static final Executor EXECUTOR = Workers::execute;

  private static final int USUAL_SIZE = Math.max(4, Runtime.getRuntime().availableProcessors());
  private static final long CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  /** A task that is running after this long may be waiting for a socket, which its state hides. */
  private static final long SLOW_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private static final Set<Worker> BUSY = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean CHECK_IS_DUE = new AtomicBoolean();
  private static final AtomicInteger STARTED = new AtomicInteger();
  private static final ThreadPoolExecutor POOL = new Pool();

  private Workers() {}

  private static void execute(Runnable task) {
    POOL.execute(task);
    checkSoonIfTasksWait();
  }

  private static void checkSoonIfTasksWait() {
    if (!POOL.getQueue().isEmpty() && !CHECK_IS_DUE.get() && !CHECK_IS_DUE.getAndSet(true)) {
      RealTimers.onTimerThread(CHECK_NANOS, Workers::resize);
    }
  }

  private static void resize() {
    long now = System.nanoTime();
    int size = USUAL_SIZE;
    for (Worker worker : BUSY) {
      size += worker.replacementsNeeded(now);
    }
    try {
      // Raising the size starts threads for the waiting tasks. Those threads then stay while busy.
      POOL.setCorePoolSize(size);
      POOL.setCorePoolSize(USUAL_SIZE);
    } finally {
      CHECK_IS_DUE.set(false);
      checkSoonIfTasksWait();
    }
  }

  private static final class Pool extends ThreadPoolExecutor {
    Pool() {
      super(
          USUAL_SIZE,
          Integer.MAX_VALUE,
          10,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          Worker::new);
      allowCoreThreadTimeOut(true);
    }

    @Override
    protected void beforeExecute(Thread thread, Runnable task) {
      Worker worker = (Worker) thread;
      worker.busySince = System.nanoTime();
      BUSY.add(worker);
    }

    @Override
    protected void afterExecute(Runnable task, @Nullable Throwable error) {
      BUSY.remove((Worker) Thread.currentThread());
    }
  }

  private static final class Worker extends Thread {
    volatile long busySince;

    /** It takes nothing over from whichever thread happens to need it first. */
    Worker(Runnable work) {
      super(null, work, "hookline-worker-" + STARTED.incrementAndGet(), 0, false);
      setDaemon(true);
      setContextClassLoader(Workers.class.getClassLoader());
    }

    /** A blocked one counts twice, so that a flood of blocking tasks is met in a few checks. */
    int replacementsNeeded(long now) {
      long busyFor = now - busySince;
      if (getState() != State.RUNNABLE) {
        return busyFor > CHECK_NANOS ? 2 : 0;
      }
      return busyFor > SLOW_NANOS ? 1 : 0;
    }
  }
}
