package dev.hookline.internal.engine;

import java.time.Clock;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs tasks one at a time, in real time, on any executor. It holds no thread while idle. */
public class SerialScheduler implements Scheduler {
  /** Tasks in a row before others get the executor, so that a busy root cannot freeze a UI. */
  private static final int TURN = 32;

  private final Executor executor;
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final AtomicInteger unfinished = new AtomicInteger();
  private @Nullable Thread runner;

  public SerialScheduler(Executor executor) {
    this.executor = executor;
  }

  @Override
  public final void execute(Runnable task) {
    if (add(task)) {
      start();
    }
  }

  /** The timers' thread only queues the task, in order, since the executor may run it in place. */
  @Override
  public final Timer schedule(Runnable task, long delayNanos) {
    return RealTimers.onTimerThread(
        delayNanos,
        () -> {
          if (add(task)) {
            Workers.EXECUTOR.execute(this::start);
          }
        });
  }

  @Override
  public Clock clock() {
    return Clock.systemUTC();
  }

  @Override
  public final long nanoTime() {
    return System.nanoTime();
  }

  /** Whether the caller is one of this scheduler's tasks, which must not wait for a later one. */
  public final boolean isCurrent() {
    return runner == Thread.currentThread();
  }

  /** The executor has thrown. What is queued then runs on the thread that found this out. */
  protected void rejected(Throwable refusal) {}

  /** Returns true if nothing was queued or running, so that the caller has to {@link #start}. */
  private boolean add(Runnable task) {
    tasks.add(task);
    return unfinished.getAndIncrement() == 0;
  }

  private void start() {
    if (!handOver()) {
      drain();
    }
  }

  /** Asks the executor for a turn. False means that the caller has to take that turn itself. */
  private boolean handOver() {
    Turn turn = new Turn();
    try {
      executor.execute(turn);
    } catch (Throwable refusal) {
      rejected(refusal);
      // An executor may throw although it has queued or run the turn.
      if (turn.claim()) {
        return false;
      }
    }
    turn.asker = null;
    return !turn.ranInPlace;
  }

  private void drain() {
    do {
      for (int i = 0; i < TURN; i++) {
        runNext();
        if (unfinished.decrementAndGet() == 0) {
          return;
        }
      }
    } while (!handOver());
  }

  private void runNext() {
    Thread thread = Thread.currentThread();
    runner = thread;
    try {
      tasks.remove().run();
    } catch (Throwable error) {
      thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
    } finally {
      runner = null;
    }
  }

  /** Notices an executor that runs tasks in place, where each turn would deepen the stack. */
  private final class Turn implements Runnable {
    @Nullable Thread asker = Thread.currentThread();
    boolean ranInPlace;
    private final AtomicBoolean claimed = new AtomicBoolean();

    boolean claim() {
      return !claimed.getAndSet(true);
    }

    @Override
    public void run() {
      if (!claim()) {
        return;
      }
      if (asker == Thread.currentThread()) {
        ranInPlace = true;
      } else {
        drain();
      }
    }
  }
}
