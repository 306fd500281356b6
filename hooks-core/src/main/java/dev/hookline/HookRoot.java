package dev.hookline;

import dev.hookline.internal.engine.HookScope;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A hook that runs with no UI, from {@link Hooks#runHook(Supplier)}. Every method is safe from any
 * thread. Listeners run, and futures complete, on the root's scheduler, so they must not block.
 */
public sealed class HookRoot<T extends @Nullable Object> implements AutoCloseable {
  private final RootHost<T> host;

  private HookRoot(RootHost<T> host) {
    this.host = host;
  }

  static <T extends @Nullable Object> HookRoot<T> start(
      @Nullable Executor executor, Supplier<T> hook) {
    RootHost<T> host = new RootHost<>(executor);
    host.start("", unused -> hook.get());
    return new HookRoot<>(host);
  }

  static <P extends @Nullable Object, T extends @Nullable Object> WithProps<P, T> start(
      @Nullable Executor executor, P props, Function<P, T> hook) {
    RootHost<T> host = new RootHost<>(executor);
    return new WithProps<>(host, host.start(props, hook));
  }

  /**
   * The value of the last committed render. On the default scheduler it waits for the first render
   * to be tried. If an error has ended the root, it throws that.
   *
   * @throws IllegalStateException if no render has been committed
   */
  public T current() {
    return host.current();
  }

  /**
   * Completes with the value of the next render that is committed and whose effects cause no
   * further render. Call it before making the change, or use {@link #settled}, which cannot miss
   * one.
   */
  public CompletableFuture<T> nextValue() {
    return host.nextValue();
  }

  /**
   * The value once every change made before this call has been rendered, its effects have run and
   * ask for no further render, and the hook is not suspended.
   */
  public CompletableFuture<T> settled() {
    return host.settledValue();
  }

  /** Whether a render has been committed, so that {@link #current} has a value. Never waits. */
  public boolean hasValue() {
    return host.hasValue();
  }

  /** Whether the last render is waiting for a value to load. */
  public boolean isSuspended() {
    return host.isSuspended();
  }

  /** Whether {@link #destroy}, {@link #close} or an error has ended this root. */
  public boolean isDestroyed() {
    return host.root.isDestroyed();
  }

  /** Tells {@code listener} the value of each later committed render, after its effects. */
  public Subscription subscribe(Consumer<? super T> listener) {
    return host.values.add(listener);
  }

  /** Tells {@code listener} each time the hook becomes suspended. */
  public Subscription onSuspend(Runnable listener) {
    return host.suspensions.add(unused -> listener.run());
  }

  /**
   * Tells {@code listener}, after the cleanups, what ended the root: an error, or the reason given
   * to {@link #destroy}. If it has ended already, it is told at once.
   */
  public Subscription onEnd(Consumer<? super Throwable> listener) {
    return host.onEnd(listener);
  }

  /**
   * Stops rendering, runs the cleanups and fails the waiting futures with {@code reason}. Only the
   * first call has an effect.
   *
   * @return completes when cleanups and cancelled tasks are over; fails if a cleanup threw
   */
  public CompletableFuture<@Nullable Void> destroy(Throwable reason) {
    return host.destroyAndTell(reason);
  }

  /**
   * Destroys the root with a {@link CancellationException}. On the default scheduler it also waits
   * up to 5 seconds for the cleanups, and throws what they threw. On the caller's executor it
   * cannot wait, since this thread may be the one that has to run them.
   */
  @Override
  public void close() {
    host.close(new CancellationException("The root was closed."));
  }

  /** A root whose hook takes props. */
  public static final class WithProps<P extends @Nullable Object, T extends @Nullable Object>
      extends HookRoot<T> {
    private final HookScope<P, T> scope;

    private WithProps(RootHost<T> host, HookScope<P, T> scope) {
      super(host);
      this.scope = scope;
    }

    /** Renders with {@code props}, unless they equal the old ones. */
    public void setProps(P props) {
      scope.updateProps(old -> props);
    }

    /** Renders with a function of the latest props. */
    public void updateProps(UnaryOperator<P> change) {
      scope.updateProps(change);
    }
  }
}
