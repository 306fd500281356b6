package dev.hookline.async;

import dev.hookline.Deps;
import dev.hookline.internal.engine.DepsHistory;
import dev.hookline.internal.engine.Failures;
import dev.hookline.internal.engine.Rejection;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One hook's loads, of which only the latest counts. */
final class LoadSlot<T extends @Nullable Object> extends AbortSlot {
  private final @Nullable SuspenseSlot boundary = above(SuspenseSlot.class, any -> true);

  private final DepsHistory history = new DepsHistory();
  private Promise<T> latest = new Promise.Idle<>();
  private Promise<T> seen = latest;
  private @Nullable T lastShown;

  /** The way here for the result of the one load that is wanted. */
  private @Nullable Delivery<T> delivery;

  private @Nullable Deps deps;
  private @Nullable Loader<T> unstarted;

  private LoadSlot(Scope scope) {
    super(scope);
  }

  static <T extends @Nullable Object> Promise<T> usePromise(
      Scope scope, Deps deps, Loader<T> loader) {
    return usePromiseIf(scope, deps, true, loader);
  }

  static <T extends @Nullable Object> Promise<T> usePromiseIf(
      Scope scope, Deps deps, boolean enabled, Loader<T> loader) {
    return LoadSlot.<T>next(scope).loadAfterCommit(deps, enabled, loader);
  }

  static <T extends @Nullable Object> T useValue(Scope scope, Deps deps, Loader<T> loader) {
    return LoadSlot.<T>next(scope).loadOrSuspend(deps, loader);
  }

  private static <T extends @Nullable Object> LoadSlot<T> next(Scope scope) {
    LoadSlot<T> slot = scope.next();
    return slot == null ? new LoadSlot<>(scope) : slot;
  }

  /** The load starts with the passive effects, so a render that is never committed starts none. */
  private Promise<T> loadAfterCommit(Deps renderDeps, boolean enabled, Loader<T> loader) {
    prepare(renderDeps, enabled, loader);
    return read();
  }

  /** The load starts now, since a suspended render runs no effects. */
  private T loadOrSuspend(Deps renderDeps, Loader<T> loader) {
    prepare(renderDeps, true, loader);
    supersedeNow();
    begin();
    Promise<T> promise = read();
    if (promise instanceof Promise.Fulfilled<T> fulfilled) {
      return fulfilled.value();
    }
    if (promise instanceof Promise.Rejected<T> rejected) {
      throw Failures.<RuntimeException>rethrow(rejected.error());
    }
    if (promise instanceof Promise.Aborted<T> aborted) {
      throw aborted.reason();
    }
    throw scope.suspend();
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  void begin() {
    Loader<T> loader = unstarted;
    if (loader == null) {
      return;
    }
    unstarted = null;
    Delivery<T> mine = new Delivery<>(this);
    delivery = mine;
    guarded(() -> start(loader)).whenComplete(mine);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  protected boolean poll() {
    return latest != seen;
  }

  @Override
  protected void rendered() {
    if (seen instanceof Promise.Fulfilled<T> fulfilled) {
      lastShown = fulfilled.value();
    }
  }

  @Override
  protected void dispose() {
    abandonLoad();
    if (boundary != null) {
      scope.root.submit(boundary.scope, () -> boundary.forget(this));
    }
    super.dispose();
  }

  @Override
  public @Nullable String waitingFor() {
    if (!latest.isPending()) {
      return null;
    }
    String restless = history.describe();
    return describe() + " is loading, for " + deps + (restless == null ? "" : ". " + restless);
  }

  @Override
  public Object peek() {
    return latest;
  }

  private void prepare(Deps renderDeps, boolean enabled, Loader<T> loader) {
    Objects.requireNonNull(loader, "loader");
    Object key = enabled ? renderDeps : "off";
    boolean due = isNew(key);
    if (enabled) {
      boolean dropsResult = seen.isPending() && !latest.isPending();
      history.add(renderDeps.values(), dropsResult);
      if (isLooping()) {
        noteLoopingDeps(renderDeps.values(), dropsResult);
      }
    }
    Loader<T> checked = enabled ? checked(renderDeps, loader, due) : null;
    if (due) {
      abandonLoad();
      deps = renderDeps;
      unstarted = checked;
      moveTo(
          enabled ? new Promise.Pending<T>(Optional.ofNullable(lastShown)) : new Promise.Idle<T>());
      seen = latest;
    }
    follow(key);
  }

  private void abandonLoad() {
    if (delivery != null) {
      delivery.slot = null;
      delivery = null;
    }
  }

  private Promise<T> read() {
    if (poll()) {
      traceChange(seen, latest);
      seen = latest;
    }
    return seen;
  }

  private void moveTo(Promise<T> next) {
    latest = next;
    if (boundary != null) {
      boundary.note(this, next);
    }
  }

  private CompletionStage<? extends T> start(Loader<T> loader) {
    try {
      return Objects.requireNonNull(
          loader.load(controller().signal()),
          () -> "The loader of " + describe() + " returned null. Return a future.");
    } catch (Throwable error) {
      return CompletableFuture.failedFuture(error);
    }
  }

  private Promise<T> failed(Throwable wrapped) {
    Throwable thrown = Stages.errorIn(wrapped);
    Throwable cause = thrown.getCause();
    if (cause != null && thrown instanceof Rejection) {
      return new Promise.Rejected<>(cause);
    }
    return thrown instanceof CancellationException reason
        ? new Promise.Aborted<T>(reason)
        : new Promise.Rejected<T>(thrown);
  }

  /** A future keeps its callbacks until it completes, so this lets go of the root without it. */
  private static final class Delivery<T extends @Nullable Object>
      implements BiConsumer<T, @Nullable Throwable> {
    volatile @Nullable LoadSlot<T> slot;

    Delivery(LoadSlot<T> slot) {
      this.slot = slot;
    }

    @Override
    public void accept(T value, @Nullable Throwable error) {
      LoadSlot<T> target = slot;
      if (target != null) {
        target.scope.root.submit(target.scope, () -> deliver(value, error));
      }
    }

    /** The load may have been abandoned while this was queued. */
    private void deliver(T value, @Nullable Throwable error) {
      LoadSlot<T> target = slot;
      if (target != null) {
        target.moveTo(error == null ? new Promise.Fulfilled<T>(value) : target.failed(error));
      }
    }
  }
}
