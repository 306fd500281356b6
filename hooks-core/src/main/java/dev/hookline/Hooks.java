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
 * React's hooks: methods that let a function keep state and run effects. Meant for {@code import
 * static dev.hookline.Hooks.*}.
 *
 * <pre>{@code
 * static final Component COUNTER = Component.hostless("Counter").render(() -> {
 *   State<Integer> count = useState(0);
 *   return button("Count: " + count.get()).onClick(event -> count.update(n -> n + 1));
 * });
 * }</pre>
 *
 * <p>A <i>render</i> is one call of such a function. It is <i>committed</i> when its result is
 * applied, and its effects run after that. A <i>root</i> is one running hook or one tree of
 * components.
 *
 * <p>Call hooks at the top level of a component or a custom hook, in the same order on every
 * render: never in a condition, a loop or a handler. A hook throws an {@link IllegalStateException}
 * if this rule is broken.
 */
public final class Hooks {
  private Hooks() {}

  /** An empty list of dependencies: the hook runs on the first render only. */
  public static Deps deps() {
    return Deps.NONE;
  }

  /**
   * The value that an effect, a memo or a load depends on. The hook runs again when the value is no
   * longer equal to that of the last render.
   *
   * <pre>{@code
   * String upper = useMemo(deps(name), () -> name.toUpperCase(Locale.ROOT));
   * }</pre>
   *
   * <p>No value is refused: null, an array or a list each count as one dependency.
   *
   * @param value a {@link State} or a signal counts as the value that it holds
   * @see #deps()
   */
  public static Deps deps(@Nullable Object value) {
    return new Deps(new @Nullable Object[] {value});
  }

  /** Several dependencies. The hook runs again when any of them changes. */
  public static Deps deps(
      @Nullable Object first, @Nullable Object second, @Nullable Object... more) {
    @Nullable Object[] values = new Object[2 + more.length];
    values[0] = first;
    values[1] = second;
    System.arraycopy(more, 0, values, 2, more.length);
    return new Deps(values);
  }

  /**
   * A value that lasts from render to render. Changing it renders the component again.
   *
   * <pre>{@code
   * State<Integer> count = useState(0);
   * return button("Count: " + count.get()).onClick(event -> count.update(n -> n + 1));
   * }</pre>
   *
   * <p>In Kotlin, write {@code var count by useState(0)}.
   *
   * @param initial the value in the first render, which may be null; later renders ignore it
   * @return the value in this render, with the methods that change it
   * @throws IllegalStateException outside a render, or if the last render called other hooks
   * @see #useLazyState
   * @see #useReducer
   */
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

  /**
   * A mutable value that lasts from render to render. Unlike with a state, changing it causes no
   * render.
   *
   * <pre>{@code
   * Ref<Integer> clicks = useRef(0);
   * return button("Count").onClick(event -> clicks.set(clicks.get() + 1));
   * }</pre>
   *
   * @param initial what the ref holds at first; later renders ignore it
   * @throws IllegalStateException outside a render, or if the last render called other hooks
   * @see #useState
   */
  public static <T extends @Nullable Object> Ref<T> useRef(T initial) {
    return HookCall.of("useRef", initial, RefSlot::use);
  }

  /**
   * A ref that starts as null. Give it to a node to get that node's element.
   *
   * <pre>{@code
   * Ref<Element> field = useRef();
   * return div(input().ref(field), button("Edit").onClick(event -> field.get().focus()));
   * }</pre>
   *
   * @throws IllegalStateException outside a render, or if the last render called other hooks
   */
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

  /**
   * Runs {@code effect} after every committed render.
   *
   * @throws IllegalStateException outside a render, or if the last render called other hooks
   * @see #useEffect(Deps, Effect)
   */
  public static void useEffect(Effect effect) {
    HookCall.of("useEffect", null, effect, UserEffectSlot.PASSIVE);
  }

  /**
   * Runs {@code effect} after the first render, and after each render in which {@code deps} have
   * changed. Use it for work outside the component, such as a timer.
   *
   * <pre>{@code
   * State<Integer> seconds = useState(0);
   * ScheduledExecutorService scheduler = useScheduler();
   * useEffect(deps(), () -> {
   *   Runnable tick = () -> seconds.update(n -> n + 1);
   *   var ticker = scheduler.scheduleAtFixedRate(tick, 1, 1, TimeUnit.SECONDS);
   *   onCleanup(() -> ticker.cancel(false));
   * });
   * }</pre>
   *
   * <p>Unlike in React, what the lambda returns is dropped. Undo the effect with {@link
   * #onCleanup}, or use {@link #useResource}.
   *
   * @param deps the values from this render that the effect uses
   * @param effect what it throws goes to the nearest error boundary, or else ends the root
   * @throws IllegalStateException outside a render, or if the last render called other hooks
   * @see #useErrorBoundary()
   */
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
   * Registers a cleanup for the effect that is running. It is closed before the effect runs again,
   * and at unmount. Several cleanups close in reverse order, even if the effect throws.
   *
   * @throws IllegalStateException outside an effect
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
   * A function that always calls the {@code handler} of the latest render. It is the same object in
   * every render, so an effect can use it without listing it in deps. Do not call it in a render.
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

  /**
   * An id for attributes such as {@code id} and {@code for}. It is unique in this root, and the
   * same tree gets the same ids in its first render on a server and on a page.
   */
  public static String useId() {
    return HookCall.of("useId", MemoSlot::useId);
  }

  /** A function that renders this component again, from any thread. */
  public static Runnable useUpdate() {
    return HookCall.of("useUpdate", UpdateSlot::use);
  }

  /**
   * Reads a value from a store outside Hookline. The component renders again when the store calls
   * its listener, from any thread, and {@code snapshot} then gives a different value.
   *
   * @param deps when to subscribe again, usually {@code deps(store)}
   * @param subscribe adds the listener and returns what removes it
   * @param snapshot reads the store's current value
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
   * Catches what a render, updater, effect or cleanup throws, in this component or in a descendant,
   * and renders this component again so that it can show the error. After a failed render, its
   * children lose their state. If the new render fails too, the error goes to the next boundary
   * above.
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
