package dev.hookline.test.internal;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Tasks from any thread, for the test's thread to run, and a way to wait for the next one. */
final class Inbox {
  private final Queue<Runnable> tasks = new ArrayDeque<>(4);

  /** Lets the common case, a read with nothing due, go without the lock. */
  private volatile boolean empty = true;

  private @Nullable CompletableFuture<@Nullable Void> arrival;

  void add(Runnable task) {
    CompletableFuture<@Nullable Void> waiter;
    synchronized (this) {
      tasks.add(task);
      empty = false;
      waiter = arrival;
      arrival = null;
    }
    if (waiter != null) {
      waiter.complete(null);
    }
  }

  @Nullable Runnable poll() {
    if (empty) {
      return null;
    }
    synchronized (this) {
      Runnable task = tasks.poll();
      empty = tasks.isEmpty();
      return task;
    }
  }

  boolean isEmpty() {
    return empty;
  }

  /** Blocks until there is a task. False once {@link System#nanoTime} is past the deadline. */
  boolean await(long deadline) {
    long left = deadline - System.nanoTime();
    try {
      arrival().get(left, TimeUnit.NANOSECONDS);
      return left > 0;
    } catch (TimeoutException | ExecutionException late) {
      return false;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new AssertionError("The test was interrupted while it waited.", interrupted);
    }
  }

  /** Completes once there is a task, which may be at once. */
  synchronized CompletableFuture<@Nullable Void> arrival() {
    if (!tasks.isEmpty()) {
      return CompletableFuture.completedFuture(null);
    }
    if (arrival == null) {
      arrival = new CompletableFuture<>();
    }
    return arrival;
  }
}
