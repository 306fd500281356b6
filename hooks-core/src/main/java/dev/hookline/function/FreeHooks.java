package dev.hookline.function;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useCallback;
import static dev.hookline.Hooks.useEffect;

import dev.hookline.Deps;
import dev.hookline.Effect;
import dev.hookline.Hooks;
import dev.hookline.ReducerState;
import dev.hookline.State;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hooks that each own their state, and so work in a condition, a loop or a field, with no root.
 * Make each once, then call its {@code use} any number of times.
 */
public final class FreeHooks {
  private FreeHooks() {}

  /** A state. {@code requestUpdate} runs after each change. */
  public static <T extends @Nullable Object> StateHook<T> stateHook(Runnable requestUpdate) {
    HookState own = new HookState(requestUpdate);
    return initial -> own.call(() -> Hooks.<T>useState(initial));
  }

  /** A reducer. {@code requestUpdate} runs after each change. */
  public static <S extends @Nullable Object, A extends @Nullable Object>
      ReducerHook<S, A> reducerHook(Runnable requestUpdate) {
    HookState own = new HookState(requestUpdate);
    return (initial, reducer) -> own.call(() -> Hooks.<S, A>useReducer(initial, reducer));
  }

  /** A memo. */
  public static <T extends @Nullable Object> MemoHook<T> memoHook() {
    HookState own = new HookState();
    return (deps, compute) -> own.call(() -> Hooks.<T>useMemo(deps, compute));
  }

  /** A callback. */
  public static <F> CallbackHook<F> callbackHook() {
    HookState own = new HookState();
    return (deps, callback) -> own.call(() -> useCallback(deps, callback));
  }

  /** An effect. */
  public static EffectHook effectHook() {
    return new EffectHook();
  }

  /**
   * A part of a store. {@code requestUpdate} runs when that part differs from what was last used.
   */
  public static <T extends @Nullable Object> SelectorHook<T> selectorHook(
      Function<Runnable, ? extends AutoCloseable> subscribe, Runnable requestUpdate) {
    return new SelectorHook<>(subscribe, requestUpdate);
  }

  /** {@link Hooks#useState} with its own state. */
  public interface StateHook<T extends @Nullable Object> {
    /** The state as it is now. */
    State<T> use(T initial);
  }

  /** {@link Hooks#useReducer} with its own state. */
  public interface ReducerHook<S extends @Nullable Object, A extends @Nullable Object> {
    /** The state as it is now. */
    ReducerState<S, A> use(S initial, BiFunction<S, A, S> reducer);
  }

  /** {@link Hooks#useMemo} with its own state. */
  public interface MemoHook<T extends @Nullable Object> {
    /** The last result, computed again if {@code deps} have changed. */
    T use(Deps deps, Supplier<T> compute);
  }

  /** {@link Hooks#useCallback} with its own state. */
  public interface CallbackHook<F> {
    /** The same function object until {@code deps} change. */
    F use(Deps deps, F callback);
  }

  /** {@link Hooks#useEffect} with its own state. */
  public static final class EffectHook implements AutoCloseable {
    private final HookState own = new HookState();

    private EffectHook() {}

    /** If {@code deps} have changed, cleans up and runs {@code effect} before returning. */
    public void use(Deps deps, Effect effect) {
      own.call(
          () -> {
            useEffect(deps, effect);
            return deps;
          });
    }

    /** Runs the last cleanups. */
    @Override
    public void close() {
      own.close();
    }
  }

  /** {@link Hooks#useSyncExternalStore} with its own state. It subscribes on first use. */
  public static final class SelectorHook<T extends @Nullable Object> implements AutoCloseable {
    private final Function<Runnable, ? extends AutoCloseable> subscribe;
    private final HookState own;

    private SelectorHook(
        Function<Runnable, ? extends AutoCloseable> subscribe, Runnable requestUpdate) {
      this.subscribe = subscribe;
      this.own = new HookState(requestUpdate);
    }

    /** What {@code selector} reads from the store now. */
    public T use(Supplier<T> selector) {
      return own.call(() -> Hooks.<T>useSyncExternalStore(deps(), subscribe, selector));
    }

    /** Unsubscribes. */
    @Override
    public void close() {
      own.close();
    }
  }
}
