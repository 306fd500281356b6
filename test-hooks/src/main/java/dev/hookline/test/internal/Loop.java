package dev.hookline.test.internal;

import dev.hookline.internal.engine.Scheduler;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A scheduler that takes tasks from any thread, and runs them only when the test asks. It fires its
 * own timers, until it shares its time: from then on the {@link SharedTime} does.
 */
final class Loop implements Scheduler {
  /** After this many tasks at one instant, the loop is taken to be endless. */
  private static final int TASK_LIMIT = 1_000_000;

  /** Work for the others on a shared clock does not wake this loop, so a wait looks for it. */
  private static final long POLL_NANOS = 1_000_000;

  final Inbox inbox = new Inbox();

  /** The timers of all loops on this clock. */
  final VirtualTime time;

  Runnable beforeTasks = () -> {};
  Runnable afterTasks = () -> {};

  private final Clock clock;
  private final Trace trace;
  private final Consumer<String> onRunaway;
  private volatile @Nullable SharedTime shared;

  // Read by other threads without a lock: a thread can only find itself here if it is the runner.
  private @Nullable Thread runner;

  private long instant;
  private int tasksAtInstant;
  private @Nullable Runnable lastTimer;

  Loop(Instant start, @Nullable SharedTime shared, Trace trace, Consumer<String> onRunaway) {
    if (shared == null) {
      time = new VirtualTime(start);
      clock = time.clock();
    } else {
      this.shared = shared;
      time = shared.timers;
      clock = new VirtualClock(start, shared::now, ZoneOffset.UTC);
    }
    this.trace = trace;
    this.onRunaway = onRunaway;
  }

  @Nullable SharedTime shared() {
    return shared;
  }

  /** Opens this loop's clock to others, with the timers that are on it. */
  SharedTime share() {
    SharedTime group = shared;
    if (group == null) {
      group = new SharedTime(time);
      shared = group;
      group.wake(this);
    }
    return group;
  }

  boolean isRunning() {
    // Whoever moves a shared clock runs this loop, and a call from another thread waits its turn.
    return runner != null && (shared == null || isRunner());
  }

  /** The thread that is running a task of this loop, if one is. */
  @Nullable Thread runner() {
    return runner;
  }

  /** This loop's own timers, the soonest first. */
  @SuppressWarnings("ReferenceEquality")
  List<VirtualTime.Entry> timers() {
    return time.pending().stream().filter(timer -> timer.owner() == this).toList();
  }

  boolean hasTimers() {
    return timers().stream().anyMatch(timer -> timer.due() <= VirtualTime.END);
  }

  /** Runs what is due now. */
  void runDue() {
    SharedTime group = shared;
    if (group == null) {
      runUntil(time.now());
    } else {
      tasksAtInstant = 0;
      runTasks();
      group.runDue();
    }
  }

  /** Runs {@code task}, and then what is due now. */
  void runNow(Runnable task) {
    inbox.add(task);
    runDue();
  }

  /** Moves the clock, running timers on the way and tasks between them. */
  void advance(Duration duration) {
    long end = VirtualTime.after(nanoTime(), duration);
    SharedTime group = shared;
    if (group == null) {
      runUntil(end);
      time.moveTo(end);
    } else {
      group.advanceTo(end);
    }
  }

  /** Moves the clock to the next timer and runs what is due then. Returns that timer, if any. */
  @Nullable Runnable runNextTimer() {
    SharedTime group = shared;
    if (group != null) {
      return group.runNextTimer();
    }
    Runnable timer = takeTimer(VirtualTime.END);
    if (timer != null) {
      tasksAtInstant = 0;
      run(timer, time.now());
    }
    return timer;
  }

  /** For a shared clock: runs the queued tasks, unless the caller is one of them. */
  synchronized void runTasks() {
    Runnable task = isRunner() ? null : inbox.poll();
    if (task != null) {
      run(task, Long.MIN_VALUE);
    }
  }

  /** For a shared clock: runs a timer whose time has come. */
  synchronized void fire(Runnable timer) {
    trace.fired(timer, nanoTime());
    lastTimer = timer;
    inbox.add(timer);
    runTasks();
  }

  /** Blocks until there may be work. False once {@link System#nanoTime} is past the deadline. */
  boolean awaitWork(long deadline) {
    if (shared == null) {
      return inbox.await(deadline);
    }
    long sleep = longestSleep(deadline);
    inbox.await(System.nanoTime() + sleep);
    return sleep > 0;
  }

  long longestSleep(long deadline) {
    long left = deadline - System.nanoTime();
    return shared == null ? left : Math.min(left, POLL_NANOS);
  }

  @Override
  public void execute(Runnable task) {
    inbox.add(task);
    SharedTime group = shared;
    if (group != null && !isRunner()) {
      group.wake(this);
    }
  }

  @Override
  public Timer schedule(Runnable task, long delayNanos) {
    SharedTime group = shared;
    Timer timer =
        group == null
            ? time.schedule(task, delayNanos, this)
            : group.schedule(task, delayNanos, this);
    if (!isRunner()) {
      // Wakes a test that is waiting, since the timer may be due.
      execute(() -> {});
    }
    return timer;
  }

  @Override
  public Clock clock() {
    return clock;
  }

  @Override
  public long nanoTime() {
    SharedTime group = shared;
    return group == null ? time.now() : group.now();
  }

  @Override
  public boolean namesTimers() {
    return true;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isRunner() {
    return runner == Thread.currentThread();
  }

  /** Runs tasks, and timers up to the time {@code limit}, which has tasks run between them. */
  private void runUntil(long limit) {
    Runnable task = inbox.poll();
    if (task != null || (task = takeTimer(limit)) != null) {
      tasksAtInstant = 0;
      run(task, limit);
    }
  }

  /** Runs {@code first}, and then all that is due by the time {@code limit}. */
  private void run(Runnable first, long limit) {
    runner = Thread.currentThread();
    try {
      beforeTasks.run();
      for (Runnable task = first; task != null; ) {
        task.run();
        long now = nanoTime();
        if (instant != now) {
          instant = now;
          tasksAtInstant = 0;
          lastTimer = null;
        } else if (++tasksAtInstant == TASK_LIMIT) {
          // This unmounts the root. The loop goes on to run the cleanups, so their errors are
          // reported too.
          onRunaway.accept(describeRunaway(lastTimer));
        } else if (tasksAtInstant == 2 * TASK_LIMIT) {
          return;
        }
        if ((task = inbox.poll()) == null && (task = takeTimer(limit)) != null) {
          lastTimer = task;
        }
      }
    } finally {
      afterTasks.run();
      runner = null;
    }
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
