package dev.hookline;

import dev.hookline.internal.engine.EffectSlot;
import dev.hookline.internal.engine.HookCall;
import dev.hookline.internal.engine.ScopedExecutor;
import java.time.Clock;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * React's hooks. Call them at the top level of a component or a custom hook, in the same order on
 * every render. Meant for {@code import static dev.hookline.Hooks.*}.
 */
public final class Hooks {
  private Hooks() {}

  /** No dependencies: the hook runs once. */
  public static Deps deps() {
    return Deps.NONE;
  }

  /** One dependency, even if it is null, an array or a list. A state counts as its value. */
  public static Deps deps(@Nullable Object value) {
    return new Deps(new @Nullable Object[] {value});
  }

  /** Several dependencies. */
  public static Deps deps(
      @Nullable Object first, @Nullable Object second, @Nullable Object... more) {
    @Nullable Object[] values = new Object[2 + more.length];
    values[0] = first;
    values[1] = second;
    System.arraycopy(more, 0, values, 2, more.length);
    return new Deps(values);
  }

  /** A value that lasts from render to render, and renders again when it changes. */
  public static <T extends @Nullable Object> State<T> useState(T initial) {
    return HookCall.of("useState", initial, StateSlot::use);
  }

  /** A state whose first value is computed once. */
  public static <T extends @Nullable Object> State<T> useLazyState(Supplier<T> initial) {
    return HookCall.of("useLazyState", initial, StateSlot::useLazily);
  }

  /** A state that changes by actions, which {@code reducer} applies in order. */
  public static <S extends @Nullable Object, A extends @Nullable Object>
      ReducerState<S, A> useReducer(S initial, BiFunction<S, A, S> reducer) {
    return HookCall.of("useReducer", initial, reducer, ActionSlot::use);
  }

  /** A reducer whose first state is computed once. */
  public static <S extends @Nullable Object, A extends @Nullable Object>
      ReducerState<S, A> useLazyReducer(Supplier<S> initial, BiFunction<S, A, S> reducer) {
    return HookCall.of("useLazyReducer", initial, reducer, ActionSlot::useLazily);
  }

  /** A box that lasts from render to render. */
  public static <T extends @Nullable Object> Ref<T> useRef(T initial) {
    return HookCall.of("useRef", initial, RefSlot::use);
  }

  /** A box that starts empty, as for an element. */
  public static <T> Ref<@Nullable T> useRef() {
    return Hooks.<@Nullable T>useRef(null);
  }

  /** The result of {@code compute}, which runs again only when {@code deps} change. */
  public static <T extends @Nullable Object> T useMemo(Deps deps, Supplier<T> compute) {
    return HookCall.of("useMemo", deps, compute, MemoSlot::useMemo);
  }

  /** The same function object until {@code deps} change. */
  public static <F> F useCallback(Deps deps, F callback) {
    return HookCall.of("useCallback", deps, callback, MemoSlot::useCallback);
  }

  /** Runs {@code effect} after every committed render. */
  public static void useEffect(Effect effect) {
    HookCall.of("useEffect", null, effect, UserEffectSlot.PASSIVE);
  }

  /** Runs {@code effect} after the first commit, and after each in which {@code deps} changed. */
  public static void useEffect(Deps deps, Effect effect) {
    HookCall.of("useEffect", deps, effect, UserEffectSlot.PASSIVE);
  }

  /** Like {@link #useEffect(Effect)}, but as soon as the DOM is patched. */
  public static void useLayoutEffect(Effect effect) {
    HookCall.of("useLayoutEffect", null, effect, UserEffectSlot.LAYOUT);
  }

  /** Like {@link #useEffect(Deps, Effect)}, but as soon as the DOM is patched. */
  public static void useLayoutEffect(Deps deps, Effect effect) {
    HookCall.of("useLayoutEffect", deps, effect, UserEffectSlot.LAYOUT);
  }

  /** Like {@link #useEffect(Effect)}, but before any layout effect, while the DOM is patched. */
  public static void useInsertionEffect(Effect effect) {
    HookCall.of("useInsertionEffect", null, effect, UserEffectSlot.INSERTION);
  }

  /** Like {@link #useEffect(Deps, Effect)}, but before any layout effect. */
  public static void useInsertionEffect(Deps deps, Effect effect) {
    HookCall.of("useInsertionEffect", deps, effect, UserEffectSlot.INSERTION);
  }

  /**
   * In an effect: closes {@code cleanup} before the effect runs again, and at unmount. Several
   * close in reverse order, also if the effect went on to throw.
   */
  public static void onCleanup(AutoCloseable cleanup) {
    EffectSlot.onCleanup(Objects.requireNonNull(cleanup, "cleanup"));
  }

  /**
   * An effect that opens something, and closes it when {@code deps} change and at unmount. Unlike
   * in React, what the lambda of {@link #useEffect} returns is dropped, so use this for
   * subscriptions.
   *
   * <pre>{@code
   * useResource(deps(bus), () -> bus.subscribe(count::set));
   * }</pre>
   *
   * @param open may return null, if there is nothing to close this time
   */
  public static void useResource(Deps deps, Callable<? extends @Nullable AutoCloseable> open) {
    HookCall.of("useResource", deps, open, EffectHelpers::useResource);
  }

  /**
   * Gives an effect, a timer or a callback the value from the last committed render. The supplier
   * stays the same from render to render, so it needs no place in deps.
   */
  public static <T extends @Nullable Object> Supplier<T> useLatest(T value) {
    return HookCall.of("useLatest", value, EffectHelpers::useLatest);
  }

  /**
   * The part of an effect that should see the latest render without running the effect again. The
   * result is the same in every render, and needs no place in deps. Do not call it in a render.
   *
   * <pre>{@code
   * Runnable connected = useEffectEvent(() -> toasts.show("Connected", theme));
   * useResource(deps(room), () -> room.connect(connected));
   * }</pre>
   */
  public static Runnable useEffectEvent(Runnable handler) {
    return HookCall.of("useEffectEvent", handler, EffectHelpers::useEvent);
  }

  /** As {@link #useEffectEvent(Runnable)}, for an event that has a value. */
  public static <T extends @Nullable Object> Dispatcher<T> useEffectEvent(Consumer<T> handler) {
    return HookCall.of("useEffectEvent", handler, EffectHelpers::useEventWithValue);
  }

  /** A new context, whose readers get {@code defaultValue} where nothing provides it. */
  public static <T extends @Nullable Object> Context<T> createContext(T defaultValue) {
    return new Context<>(defaultValue);
  }

  /** The value from the nearest provider above. It renders again when that changes. */
  public static <T extends @Nullable Object> T useContext(Context<T> context) {
    return HookCall.of("useContext", context, Context::read);
  }

  /** Provides {@code value}, which may be null, to this component's descendants. */
  public static <T extends @Nullable Object> void useProvider(Context<T> context, T value) {
    HookCall.of("useProvider", context, value, Context::provide);
  }

  /** An id for attributes, unique in this root and the same wherever this tree first renders. */
  public static String useId() {
    return HookCall.of("useId", MemoSlot::useId);
  }

  /** A function that renders this component again, from any thread. */
  public static Runnable useUpdate() {
    return HookCall.of("useUpdate", UpdateSlot::use);
  }

  /**
   * A value that lives outside. It renders again when the store calls its listener, from any
   * thread, and {@code snapshot} then differs.
   *
   * @param deps when to subscribe anew, usually {@code deps(store)}
   * @param subscribe adds the listener and returns what removes it
   */
  public static <T extends @Nullable Object> T useSyncExternalStore(
      Deps deps, Function<Runnable, ? extends AutoCloseable> subscribe, Supplier<T> snapshot) {
    return StoreSlot.call(deps, subscribe, snapshot);
  }

  /** The same, subscribing anew after every render. */
  public static <T extends @Nullable Object> T useSyncExternalStore(
      Function<Runnable, ? extends AutoCloseable> subscribe, Supplier<T> snapshot) {
    return StoreSlot.call(null, subscribe, snapshot);
  }

  /**
   * Catches what a render, updater, effect or cleanup throws, here or in a descendant, and renders
   * again. After a failed render the children start afresh; if that fails too, the error goes on
   * up.
   */
  public static ErrorBoundary useErrorBoundary() {
    return HookCall.of("useErrorBoundary", ErrorBoundary::use);
  }

  /** The same, also telling {@code onError} of each error once its render is committed. */
  public static ErrorBoundary useErrorBoundary(Consumer<Throwable> onError) {
    return HookCall.of("useErrorBoundary", onError, ErrorBoundary::useAndTell);
  }

  /**
   * An executor on this root's scheduler, so its tasks never overlap a render. They end at unmount.
   * What a {@code Runnable} given to {@code execute} or a {@code schedule} method throws goes to
   * the nearest boundary. What a task throws into a future goes there at unmount, if nobody has
   * read it by then. Under test its time is virtual.
   */
  public static ScheduledExecutorService useScheduler() {
    return HookCall.of("useScheduler", ScopedExecutor::use);
  }

  /** This root's clock. Under test it is virtual. */
  public static Clock useClock() {
    return HookCall.of("useClock", scope -> scope.root.scheduler.clock());
  }

  /** Runs a hook with no UI, on shared threads that let the JVM exit. */
  public static <T extends @Nullable Object> HookRoot<T> runHook(Supplier<T> hook) {
    return HookRoot.start(null, hook);
  }

  /** Runs a hook that takes props. */
  public static <P extends @Nullable Object, T extends @Nullable Object>
      HookRoot.WithProps<P, T> runHook(P props, Function<P, T> hook) {
    return HookRoot.start(null, props, hook);
  }

  /** Runs a hook on {@code executor}, one task at a time: {@code EventQueue::invokeLater}, say. */
  public static <T extends @Nullable Object> HookRoot<T> runHookOn(
      Executor executor, Supplier<T> hook) {
    return HookRoot.start(Objects.requireNonNull(executor, "executor"), hook);
  }

  /** Runs a hook that takes props on {@code executor}. */
  public static <P extends @Nullable Object, T extends @Nullable Object>
      HookRoot.WithProps<P, T> runHookOn(Executor executor, P props, Function<P, T> hook) {
    return HookRoot.start(Objects.requireNonNull(executor, "executor"), props, hook);
  }
}
