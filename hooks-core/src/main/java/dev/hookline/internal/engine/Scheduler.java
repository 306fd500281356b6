package dev.hookline.internal.engine;

import java.time.Clock;

/** When and where a root's work runs, and what time it is. Tasks never overlap. */
public interface Scheduler {
  /** Runs {@code task} after those given before it. Safe from any thread. */
  void execute(Runnable task);

  /** Runs {@code task} after a delay. Its {@code toString} says who asked for it. */
  Timer schedule(Runnable task, long delayNanos);

  Clock clock();

  /** Monotonic time, on the scale of {@link #schedule}. */
  long nanoTime();

  /** Whether timers should remember the line that set them, which costs a stack walk. */
  default boolean namesTimers() {
    return false;
  }

  /** A task that is waiting for its time. */
  @FunctionalInterface
  interface Timer {
    void cancel();
  }
}
