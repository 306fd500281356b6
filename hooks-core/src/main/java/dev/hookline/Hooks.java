package dev.hookline;

import dev.hookline.internal.engine.BoundarySlot;
import dev.hookline.internal.engine.ContextSlot;
import dev.hookline.internal.engine.EffectSlot;
import dev.hookline.internal.engine.Phase;
import dev.hookline.internal.engine.ProviderSlot;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.ScopedExecutor;
import java.time.Clock;
import java.util.Objects;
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
    return state("useState", initial).snapshot();
  }

  /** A state whose first value is computed once. */
  public static <T extends @Nullable Object> State<T> useLazyState(Supplier<T> initial) {
    Scope scope = Scope.current("useLazyState");
    StateSlot<T> slot = scope.next("useLazyState");
    if (slot == null) {
      slot = new StateSlot<>(scope, "useLazyState", scope.initialize("useLazyState", initial));
    }
    return slot.snapshot();
  }

  /** A state that changes by actions, which {@code reducer} applies in order. */
  public static <S extends @Nullable Object, A extends @Nullable Object>
      ReducerState<S, A> useReducer(S initial, BiFunction<S, A, S> reducer) {
    return reducer("useReducer", () -> initial, reducer);
  }

  /** A reducer whose first state is computed once. */
  public static <S extends @Nullable Object, A extends @Nullable Object>
      ReducerState<S, A> useLazyReducer(Supplier<S> initial, BiFunction<S, A, S> reducer) {
    return reducer("useLazyReducer", initial, reducer);
  }

  /** A box that lasts from render to render. */
  public static <T extends @Nullable Object> Ref<T> useRef(T initial) {
    return MemoSlot.next("useRef").get(Deps.NONE, () -> new Ref<T>(initial));
  }

  /** A box that starts empty, as for an element. */
  public static <T> Ref<@Nullable T> useRef() {
    return Hooks.<@Nullable T>useRef(null);
  }

  /** The result of {@code compute}, which runs again only when {@code deps} change. */
  public static <T extends @Nullable Object> T useMemo(Deps deps, Supplier<T> compute) {
    MemoSlot slot = MemoSlot.next("useMemo");
    return slot.get(deps, slot.check(deps, compute));
  }

  /** The same function object until {@code deps} change. */
  public static <F> F useCallback(Deps deps, F callback) {
    MemoSlot slot = MemoSlot.next("useCallback");
    F checked = slot.check(deps, callback);
    return slot.get(deps, () -> checked);
  }

  /** Runs {@code effect} after every committed render. */
  public static void useEffect(Effect effect) {
    UserEffectSlot.use("useEffect", Phase.PASSIVE, null, effect);
  }

  /** Runs {@code effect} after the first commit, and after each in which {@code deps} changed. */
  public static void useEffect(Deps deps, Effect effect) {
    UserEffectSlot.use("useEffect", Phase.PASSIVE, deps, effect);
  }

  /** Like {@link #useEffect(Effect)}, but as soon as the DOM is patched. */
  public static void useLayoutEffect(Effect effect) {
    UserEffectSlot.use("useLayoutEffect", Phase.LAYOUT, null, effect);
  }

  /** Like {@link #useEffect(Deps, Effect)}, but as soon as the DOM is patched. */
  public static void useLayoutEffect(Deps deps, Effect effect) {
    UserEffectSlot.use("useLayoutEffect", Phase.LAYOUT, deps, effect);
  }

  /** Like {@link #useEffect(Effect)}, but before any layout effect, while the DOM is patched. */
  public static void useInsertionEffect(Effect effect) {
    UserEffectSlot.use("useInsertionEffect", Phase.INSERTION, null, effect);
  }

  /** Like {@link #useEffect(Deps, Effect)}, but before any layout effect. */
  public static void useInsertionEffect(Deps deps, Effect effect) {
    UserEffectSlot.use("useInsertionEffect", Phase.INSERTION, deps, effect);
  }

  /**
   * In an effect: closes {@code cleanup} before the effect runs again, and at unmount. Several
   * close in reverse order, also if the effect went on to throw.
   */
  public static void onCleanup(AutoCloseable cleanup) {
    EffectSlot.onCleanup(Objects.requireNonNull(cleanup, "cleanup"));
  }

  /** A new context, whose readers get {@code defaultValue} where nothing provides it. */
  public static <T extends @Nullable Object> Context<T> createContext(T defaultValue) {
    return new Context<>(defaultValue);
  }

  /** The value from the nearest provider above. It renders again when that changes. */
  @SuppressWarnings({"unchecked", "NullAway"}) // A context is only ever given values of its type.
  public static <T extends @Nullable Object> T useContext(Context<T> context) {
    Scope scope = Scope.current("useContext");
    ContextSlot slot = scope.next("useContext");
    if (slot == null) {
      slot = new ContextSlot(scope, "useContext");
    }
    return (T) slot.read(context, context.defaultValue());
  }

  /** Provides {@code value}, which may be null, to this component's descendants. */
  public static <T extends @Nullable Object> void useProvider(Context<T> context, T value) {
    Scope scope = Scope.current("useProvider");
    ProviderSlot slot = scope.next("useProvider");
    if (slot == null) {
      slot = new ProviderSlot(scope, "useProvider", context);
    }
    slot.stage(context, value);
  }

  /** An id for attributes, unique in this root and the same wherever this tree first renders. */
  public static String useId() {
    MemoSlot slot = MemoSlot.next("useId");
    return slot.get(Deps.NONE, () -> slot.scope.idFor(slot.position()));
  }

  /** A function that renders this component again, from any thread. */
  public static Runnable useUpdate() {
    StateSlot<Long> renders = state("useUpdate", 0L);
    return new Rerender(renders.snapshot().setter());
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
    return StoreSlot.use(deps, subscribe, snapshot);
  }

  /** The same, subscribing anew after every render. */
  public static <T extends @Nullable Object> T useSyncExternalStore(
      Function<Runnable, ? extends AutoCloseable> subscribe, Supplier<T> snapshot) {
    return StoreSlot.use(null, subscribe, snapshot);
  }

  /**
   * Catches what a render, updater, effect or cleanup throws, here or in a descendant, and renders
   * again. After a failed render the children start afresh; if that fails too, the error goes on
   * up.
   */
  public static ErrorBoundary useErrorBoundary() {
    Scope scope = Scope.current("useErrorBoundary");
    BoundarySlot slot = scope.next("useErrorBoundary");
    return new ErrorBoundary(slot == null ? new BoundarySlot(scope, "useErrorBoundary") : slot);
  }

  /** The same, also telling {@code onError} of each error once its render is committed. */
  public static ErrorBoundary useErrorBoundary(Consumer<Throwable> onError) {
    ErrorBoundary boundary = useErrorBoundary();
    Throwable error = boundary.error();
    UserEffectSlot.useOnce(
        "useErrorBoundary's callback",
        deps(error),
        () -> {
          if (error != null) {
            onError.accept(error);
          }
        });
    return boundary;
  }

  /**
   * An executor on this root's scheduler, so its tasks never overlap a render. They end at unmount.
   * What a {@code Runnable} given to {@code execute} or a {@code schedule} method throws goes to
   * the nearest boundary. Under test its time is virtual.
   */
  public static ScheduledExecutorService useScheduler() {
    Scope scope = Scope.current("useScheduler");
    ScopedExecutor.Holder slot = scope.next("useScheduler");
    return (slot == null ? new ScopedExecutor.Holder(scope, "useScheduler") : slot).executor;
  }

  /** This root's clock. Under test it is virtual. */
  public static Clock useClock() {
    return Scope.current("useClock").root.scheduler.clock();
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

  private static <T extends @Nullable Object> StateSlot<T> state(String hook, T initial) {
    Scope scope = Scope.current(hook);
    StateSlot<T> slot = scope.next(hook);
    return slot == null ? new StateSlot<T>(scope, hook, initial) : slot;
  }

  private static <S extends @Nullable Object, A extends @Nullable Object>
      ReducerState<S, A> reducer(String hook, Supplier<S> initial, BiFunction<S, A, S> reducer) {
    Scope scope = Scope.current(hook);
    ActionSlot<S, A> slot = scope.next(hook);
    if (slot == null) {
      slot = new ActionSlot<>(scope, hook, scope.initialize(hook, initial), reducer);
    }
    return slot.snapshot(reducer);
  }

  private record Rerender(Setter<Long> renders) implements Runnable {
    @Override
    public void run() {
      renders.update(count -> count + 1);
    }
  }
}
