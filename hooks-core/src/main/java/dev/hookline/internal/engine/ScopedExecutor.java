package dev.hookline.internal.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * An executor on a root's scheduler that ends with one component: it cancels its timers, drains the
 * tasks that are due, and only then shuts down, so that cancelled work can still tidy up on it.
 */
public final class ScopedExecutor extends AbstractExecutorService
    implements ScheduledExecutorService {
  /** Ends a drain in which each task queues another. */
  private static final int DRAIN_LIMIT = 10_000;

  final Slot owner;
  final UnreadErrors unread;

  private final Set<TimerTask<?>> timers = new LinkedHashSet<>();
  private final CountDownLatch terminated = new CountDownLatch(1);

  // Guarded by this.
  private int unfinished;
  private int keepers;
  private int drained;
  private boolean draining;
  private boolean shutDown;

  ScopedExecutor(Slot owner) {
    this.owner = owner;
    this.unread = new UnreadErrors(owner.scope);
  }

  /** The hook that gives one. */
  public static ScopedExecutor use(Scope scope) {
    Holder slot = scope.next();
    return (slot == null ? new Holder(scope) : slot).executor;
  }

  /** Keeps the drain going, timers allowed, until {@code work} has completed. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public void keepOpenUntil(CompletionStage<?> work) {
    synchronized (this) {
      keepers++;
      unfinished++;
    }
    work.whenComplete((value, error) -> scheduler().execute(this::keeperFinished));
  }

  @Override
  public void execute(Runnable task) {
    Objects.requireNonNull(task, "task");
    synchronized (this) {
      shutDown |= draining && ++drained > DRAIN_LIMIT;
      refuseIfShutDown();
      unfinished++;
    }
    scheduler().execute(() -> run(task));
  }

  @Override
  public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
    return start(withoutResult(task), false, delay, 0, unit);
  }

  @Override
  public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
    return start(task, true, delay, 0, unit);
  }

  @Override
  public ScheduledFuture<?> scheduleAtFixedRate(
      Runnable task, long initialDelay, long period, TimeUnit unit) {
    return start(withoutResult(task), false, initialDelay, positive(period), unit);
  }

  @Override
  public ScheduledFuture<?> scheduleWithFixedDelay(
      Runnable task, long initialDelay, long delay, TimeUnit unit) {
    return start(withoutResult(task), false, initialDelay, -positive(delay), unit);
  }

  /** Timers are cancelled, as at unmount; tasks that are due still run. */
  @Override
  public void shutdown() {
    shutdownNow();
  }

  @Override
  public List<Runnable> shutdownNow() {
    synchronized (this) {
      shutDown = true;
      if (unfinished == 0) {
        terminated.countDown();
      }
    }
    return cancelTimers();
  }

  @Override
  public synchronized boolean isShutdown() {
    return shutDown;
  }

  @Override
  public boolean isTerminated() {
    return terminated.getCount() == 0;
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return terminated.await(timeout, unit);
  }

  /** Overrides the method that Java 19 adds, which would wait on the thread that has the work. */
  public void close() {
    shutdown();
  }

  @Override
  protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
    return new WatchedTask<>(task, unread);
  }

  @Override
  protected <T> RunnableFuture<T> newTaskFor(Runnable task, T result) {
    return newTaskFor(Executors.callable(task, result));
  }

  /** Called on the scheduler, at unmount. */
  void drain() {
    owner.scope.root.hold();
    boolean kept;
    synchronized (this) {
      draining = true;
      unfinished++;
      kept = keepers > 0;
    }
    // Work that keeps the drain going may be waiting for one of these timers.
    if (!kept) {
      cancelTimers();
    }
    // Other cleanups of this cycle may yet hand over work, so the drain cannot end before it does.
    scheduler().execute(this::finished);
  }

  Scheduler scheduler() {
    return owner.scope.root.scheduler;
  }

  synchronized void forget(TimerTask<?> timer) {
    timers.remove(timer);
  }

  private <V> ScheduledFuture<V> start(
      Callable<V> task, boolean hasResult, long delay, long period, TimeUnit unit) {
    TimerTask<V> timer =
        new TimerTask<>(this, task, hasResult, unit.toNanos(delay), unit.toNanos(period));
    boolean tooLate;
    synchronized (this) {
      refuseIfShutDown();
      tooLate = draining && keepers == 0;
      timers.add(timer);
    }
    if (tooLate) {
      timer.cancel(false);
    } else {
      timer.arm();
    }
    return timer;
  }

  private List<Runnable> cancelTimers() {
    List<TimerTask<?>> pending;
    synchronized (this) {
      pending = new ArrayList<>(timers);
    }
    pending.forEach(timer -> timer.cancel(false));
    return List.copyOf(pending);
  }

  private void run(Runnable task) {
    try {
      task.run();
    } catch (Throwable error) {
      unread.report(error);
    } finally {
      finished();
    }
  }

  private static Callable<Object> withoutResult(Runnable task) {
    return Executors.callable(Objects.requireNonNull(task, "task"));
  }

  private void keeperFinished() {
    synchronized (this) {
      keepers--;
    }
    finished();
  }

  private void finished() {
    boolean release;
    synchronized (this) {
      if (--unfinished > 0 || !(draining || shutDown)) {
        return;
      }
      release = draining;
      draining = false;
      shutDown = true;
    }
    cancelTimers();
    terminated.countDown();
    if (release) {
      unread.reportAll();
      // Behind any error that the last task has reported.
      scheduler().execute(owner.scope.root::releaseHold);
    }
  }

  private void refuseIfShutDown() {
    if (shutDown) {
      throw new RejectedExecutionException(
          "The executor from " + owner.describe() + " was unmounted or shut down.");
    }
  }

  private static long positive(long period) {
    if (period <= 0) {
      throw new IllegalArgumentException("A period must be positive, but it is " + period + ".");
    }
    return period;
  }

  /** The slot that owns an executor. */
  private static final class Holder extends Slot {
    final ScopedExecutor executor = new ScopedExecutor(this);

    Holder(Scope scope) {
      super(scope);
    }

    @Override
    protected void dispose() {
      executor.drain();
    }

    @Override
    public @Nullable Object peek() {
      synchronized (executor) {
        return List.copyOf(executor.timers);
      }
    }
  }
}
