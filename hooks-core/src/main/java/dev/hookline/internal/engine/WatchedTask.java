package dev.hookline.internal.engine;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A task whose error counts as unseen until someone reads it from the future. */
class WatchedTask<V> extends FutureTask<V> {
  private final UnreadErrors unread;

  WatchedTask(Callable<V> task, UnreadErrors unread) {
    super(task);
    this.unread = unread;
  }

  @Override
  public V get() throws InterruptedException, ExecutionException {
    try {
      return super.get();
    } catch (ExecutionException failed) {
      unread.remove(this);
      throw failed;
    }
  }

  @Override
  public V get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    try {
      return super.get(timeout, unit);
    } catch (ExecutionException failed) {
      unread.remove(this);
      throw failed;
    }
  }

  /** Overrides the method that Java 19 adds, which would read the error past {@link #get}. */
  public @Nullable Throwable exceptionNow() {
    if (!isDone() || isCancelled()) {
      throw new IllegalStateException("The task has not failed.");
    }
    try {
      get();
    } catch (ExecutionException failed) {
      return failed.getCause();
    } catch (InterruptedException impossible) {
      throw new AssertionError("A task that is done does not wait.", impossible);
    }
    throw new IllegalStateException("The task has not failed.");
  }

  /** Never interrupts: the thread is the scheduler's, and goes on to other work. */
  @Override
  public boolean cancel(boolean mayInterruptIfRunning) {
    return super.cancel(false);
  }

  @Override
  protected void setException(Throwable error) {
    // First, since a reader on another thread may come as soon as the future has failed.
    failed(error);
    super.setException(error);
  }

  void failed(Throwable error) {
    unread.add(this, error);
  }
}
