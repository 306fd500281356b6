package dev.hookline;

import dev.hookline.internal.engine.Failures;
import dev.hookline.internal.engine.HookScope;
import dev.hookline.internal.engine.Observer;
import dev.hookline.internal.engine.RealTimers;
import dev.hookline.internal.engine.Root;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.SerialScheduler;
import dev.hookline.internal.engine.Workers;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Behind a {@link HookRoot}: publishes what the engine does to other threads. */
final class RootHost<T extends @Nullable Object> extends SerialScheduler implements Observer {
  private static final int CLOSE_SECONDS = 5;

  /** A root can fail before whoever started it has had the chance to listen. */
  private static final long LISTENING_GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);

  final Root root = new Root(this, this);
  final Listeners<T> values = new Listeners<>();
  final Listeners<Boolean> suspensions = new Listeners<>();

  private final Listeners<Throwable> ends = new Listeners<>();
  private final CompletableFuture<@Nullable Void> tried = new CompletableFuture<>();
  private final CompletableFuture<@Nullable Void> drained = new CompletableFuture<>();
  private final Waiters<T> waiters = new Waiters<>();
  private final boolean mayWait;

  private volatile @Nullable T value;
  private volatile long commits;
  private volatile boolean suspended;
  private volatile @Nullable Throwable error;
  private volatile boolean errorIsSeen;

  // Guarded by this.
  private @Nullable Throwable reason;
  private @Nullable Throwable end;

  // On the scheduler.
  private long commitsTold;
  private @Nullable Throwable cleanupError;

  RootHost(@Nullable Executor executor) {
    super(executor == null ? Workers.EXECUTOR : executor);
    this.mayWait = executor == null;
  }

  static void log(String message, Throwable error) {
    System.getLogger("dev.hookline").log(System.Logger.Level.ERROR, message, error);
  }

  <P extends @Nullable Object> HookScope<P, T> start(P props, Function<P, T> hook) {
    HookScope<P, T> scope = new HookScope<>(root, props, hook, this::publish);
    scope.start();
    return scope;
  }

  T current() {
    awaitFirstTry();
    Throwable failure = error;
    if (failure != null) {
      errorIsSeen = true;
      throw Failures.<RuntimeException>rethrow(failure);
    }
    if (commits == 0) {
      throw new IllegalStateException(
          root.isDestroyed()
              ? "The root was destroyed before the hook had a value."
              : "The hook has no value yet: its first render "
                  + (suspended ? "is suspended" : "has not run")
                  + ". Wait for settled().");
    }
    return latest();
  }

  boolean hasValue() {
    return commits > 0;
  }

  boolean isSuspended() {
    awaitFirstTry();
    return suspended;
  }

  CompletableFuture<T> nextValue() {
    return enlist(commits + 1);
  }

  /** The waiter is armed from the update queue, which puts it behind every earlier change. */
  CompletableFuture<T> settledValue() {
    CompletableFuture<T> future = enlist(Waiters.NEVER);
    root.submit(scope(), () -> waiters.lower(future, 1));
    return future;
  }

  Subscription onEnd(Consumer<? super Throwable> listener) {
    Throwable cause;
    synchronized (this) {
      if (end == null) {
        return ends.add(listener);
      }
      cause = end;
    }
    errorIsSeen = true;
    listener.accept(cause);
    return () -> {};
  }

  /** The future exists before the cleanups can run, so what they throw is not also logged. */
  CompletableFuture<@Nullable Void> destroyAndTell(Throwable why) {
    Objects.requireNonNull(why, "reason");
    CompletableFuture<@Nullable Void> done = drained.copy();
    destroy(why);
    return done;
  }

  private void destroy(Throwable why) {
    synchronized (this) {
      if (reason == null && !root.isDestroyed()) {
        reason = why;
      }
    }
    root.destroy();
  }

  void close(Throwable why) {
    boolean first = !root.isDestroyed();
    destroy(why);
    // Nobody listens to a root that they have closed, and the program may be about to exit.
    logUnlessSeen();
    if (!mayWait || isCurrent()) {
      return;
    }
    try {
      drained.get(CLOSE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException failed) {
      if (first) {
        throw Failures.<RuntimeException>rethrow(Objects.requireNonNull(failed.getCause()));
      }
    } catch (TimeoutException late) {
      throw new IllegalStateException(
          "The root's cleanups were still running after " + CLOSE_SECONDS + " s.", late);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void committed() {
    boolean was = suspended;
    suspended = scope().isSuspended();
    tried.complete(null);
    if (commitsTold != commits) {
      commitsTold = commits;
      values.tell(latest());
    }
    if (suspended && !was) {
      suspensions.tell(true);
    }
  }

  @Override
  public void settled() {
    if (!suspended) {
      waiters.satisfiedBy(commits).forEach(future -> future.complete(latest()));
    }
  }

  @Override
  public void ended(@Nullable Throwable thrown) {
    Throwable cause;
    synchronized (this) {
      if (reason == null) {
        error = thrown;
      } else {
        cleanupError = thrown;
      }
      cause = Objects.requireNonNull(reason == null ? thrown : reason);
      end = cause;
    }
    suspended = false;
    List<CompletableFuture<T>> waiting = waiters.satisfiedBy(Waiters.NEVER);
    if (!waiting.isEmpty() || !ends.isEmpty()) {
      errorIsSeen = true;
    }
    if (error != null && !errorIsSeen) {
      RealTimers.after(LISTENING_GRACE_NANOS, this::logUnlessSeen);
    } else if (cleanupError != null && drained.getNumberOfDependents() == 0 && !mayWait) {
      log("A cleanup of a hook root threw.", cleanupError);
    }
    tried.complete(null);
    waiting.forEach(future -> future.completeExceptionally(cause));
    ends.tell(cause);
    ends.clear();
    values.clear();
    suspensions.clear();
  }

  @Override
  public void failedLate(Throwable late) {
    if (drained.isDone()) {
      log("A task of a hook root threw after its end.", late);
    } else if (cleanupError == null) {
      cleanupError = late;
    } else {
      Failures.suppress(cleanupError, late);
    }
  }

  @Override
  public void drained() {
    if (cleanupError == null) {
      drained.complete(null);
    } else {
      drained.completeExceptionally(cleanupError);
    }
  }

  @Override
  protected void rejected(Throwable refusal) {
    destroy(refusal);
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the scheduler writes.
  private void publish(T committed) {
    value = committed;
    commits++;
  }

  @SuppressWarnings("NullAway") // Only read after a commit, when it is a T.
  private T latest() {
    return value;
  }

  private void awaitFirstTry() {
    if (mayWait && !isCurrent()) {
      tried.join();
    }
  }

  private Scope scope() {
    return (Scope) Objects.requireNonNull(root.top());
  }

  private CompletableFuture<T> enlist(long wantedCommits) {
    Throwable cause;
    synchronized (this) {
      if (end == null) {
        return waiters.add(wantedCommits);
      }
      cause = end;
    }
    errorIsSeen = true;
    return CompletableFuture.failedFuture(cause);
  }

  private void logUnlessSeen() {
    Throwable failure;
    synchronized (this) {
      failure = errorIsSeen ? null : error;
      errorIsSeen |= failure != null;
    }
    if (failure != null) {
      log("An error ended a hook root, and nothing was listening for its end.", failure);
    }
  }
}
