package dev.hookline.function;

import dev.hookline.internal.engine.RealTimers;
import dev.hookline.internal.engine.Scheduler;
import dev.hookline.internal.engine.Workers;
import java.time.Clock;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReentrantLock;

/** Runs tasks on whichever thread brings them, and lets a caller wait its turn to run its own. */
final class CallScheduler implements Scheduler {
  private final ReentrantLock lock = new ReentrantLock();
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final Runnable whenIdle;

  /** {@code whenIdle} runs outside the lock, so that it may call the function again. */
  CallScheduler(Runnable whenIdle) {
    this.whenIdle = whenIdle;
  }

  /** Whether the caller is one of the tasks. */
  boolean isCurrent() {
    return lock.isHeldByCurrentThread();
  }

  /**
   * Runs {@code action} and all that it queues, then {@code last}, before any other thread runs.
   */
  void runNow(Runnable action, Runnable last) {
    lock.lock();
    try {
      runQueued();
      action.run();
      runQueued();
      last.run();
    } finally {
      lock.unlock();
    }
    runIfFree();
  }

  @Override
  public void execute(Runnable task) {
    tasks.add(task);
    if (!isCurrent()) {
      runIfFree();
    }
  }

  @Override
  public Timer schedule(Runnable task, long delayNanos) {
    // The timers' thread keeps their order, and leaves running them to another.
    return RealTimers.onTimerThread(
        delayNanos,
        () -> {
          tasks.add(task);
          Workers.EXECUTOR.execute(this::runIfFree);
        });
  }

  @Override
  public Clock clock() {
    return Clock.systemUTC();
  }

  @Override
  public long nanoTime() {
    return System.nanoTime();
  }

  /** Whoever has the lock looks again after giving it up, so no task is left behind. */
  private void runIfFree() {
    while (!tasks.isEmpty() && lock.tryLock()) {
      try {
        runQueued();
      } finally {
        lock.unlock();
      }
    }
    whenIdle.run();
  }

  private void runQueued() {
    for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
      task.run();
    }
  }
}
