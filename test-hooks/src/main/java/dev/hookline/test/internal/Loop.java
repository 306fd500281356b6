package dev.hookline.test.internal;

import dev.hookline.internal.engine.Scheduler;
import java.time.Clock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A scheduler that takes tasks from any thread, and runs them only when the test asks. */
final class Loop implements Scheduler {
  /** Tasks at one instant that are taken to have no end. */
  private static final int TASK_LIMIT = 1_000_000;

  final Inbox inbox = new Inbox();
  final VirtualTime time;

  private final Trace trace;
  private final Consumer<String> onRunaway;

  // Read by other threads without a lock: a thread can only find itself here if it is the runner.
  private @Nullable Thread runner;

  Loop(VirtualTime time, Trace trace, Consumer<String> onRunaway) {
    this.time = time;
    this.trace = trace;
    this.onRunaway = onRunaway;
  }

  boolean isRunning() {
    return runner != null;
  }

  /** Runs what is due now. */
  void runDue() {
    runUntil(time.now());
  }

  /** Runs tasks, and timers up to the time {@code limit}, which has tasks run between them. */
  void runUntil(long limit) {
    Runnable task = inbox.poll();
    if (task == null && (task = takeTimer(limit)) == null) {
      return;
    }
    run(task, limit);
  }

  /** Moves the clock to the next timer and runs what is due then. Returns that timer, if any. */
  @Nullable Runnable runNextTimer() {
    Runnable timer = takeTimer(VirtualTime.END);
    if (timer != null) {
      run(timer, time.now());
    }
    return timer;
  }

  /** Runs {@code first}, and then all that is due by the time {@code limit}. */
  void run(Runnable first, long limit) {
    runner = Thread.currentThread();
    try {
      long instant = time.now();
      int count = 0;
      Runnable lastTimer = null;
      for (Runnable task = first; task != null; ) {
        task.run();
        if (instant != time.now()) {
          instant = time.now();
          count = 0;
        } else if (++count == TASK_LIMIT) {
          // This unmounts. Going on runs the cleanups, so that their errors come with this one.
          onRunaway.accept(describeRunaway(lastTimer));
        } else if (count == 2 * TASK_LIMIT) {
          return;
        }
        if ((task = inbox.poll()) == null) {
          task = lastTimer = takeTimer(limit);
        }
      }
    } finally {
      runner = null;
    }
  }

  @Override
  public void execute(Runnable task) {
    inbox.add(task);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Timer schedule(Runnable task, long delayNanos) {
    Timer timer = time.schedule(task, delayNanos);
    if (runner != Thread.currentThread()) {
      // Wakes a test that is waiting, since the timer may be due.
      inbox.add(() -> {});
    }
    return timer;
  }

  @Override
  public Clock clock() {
    return time.clock();
  }

  @Override
  public long nanoTime() {
    return time.now();
  }

  @Override
  public boolean namesTimers() {
    return true;
  }

  private @Nullable Runnable takeTimer(long limit) {
    Runnable timer = time.takeDue(limit);
    if (timer != null) {
      trace.fired(timer, time.now());
    }
    return timer;
  }

  private static String describeRunaway(@Nullable Runnable lastTimer) {
    return "Tasks keep queueing further tasks: "
        + TASK_LIMIT
        + " ran without time moving."
        + (lastTimer == null ? "" : " The last timer was " + lastTimer + ".");
  }
}
