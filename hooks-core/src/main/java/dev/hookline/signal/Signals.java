package dev.hookline.signal;

import static dev.hookline.Hooks.useLazyState;
import static dev.hookline.Hooks.useMemo;

import dev.hookline.Deps;
import dev.hookline.Effect;
import dev.hookline.Subscription;
import dev.hookline.internal.engine.HookCall;
import dev.hookline.internal.engine.Scope;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Signals, and the hooks that tie them to a component. Any thread may read and write. No thread
 * ever waits for another's computed value, batch or {@link #watch watcher}: each of those sees the
 * signals as they were when it began, with its own writes. Renders always run on their own root's
 * scheduler.
 */
public final class Signals {
  private Signals() {}

  /** A value that can be written. */
  public static <T extends @Nullable Object> Atom<T> atom(T initial) {
    return new AtomCell<>(initial);
  }

  /**
   * A value derived from signals. It is computed on demand, and keeps a throw as it does a value.
   */
  public static <T extends @Nullable Object> Signal<T> computed(Supplier<T> function) {
    return new Computed<>(function);
  }

  /** A group with one atom for each entry. */
  public static <V extends @Nullable Object> Reactive<V> reactive(Map<String, V> initial) {
    return new Reactive<>(initial);
  }

  /**
   * Runs {@code action} now and, until the result is closed, after each change to what it last
   * read. It runs on the thread that wrote, and what it throws is thrown from that write. If it is
   * already running on another thread, that thread runs it again.
   */
  public static Subscription watch(Runnable action) {
    return SignalWatcher.start(action);
  }

  /** Makes several writes count as one: no watcher, render or other thread sees only some. */
  public static void batch(Runnable changes) {
    ThreadView.get().batch(changes);
  }

  /** An atom that lasts as long as this component. */
  public static <T extends @Nullable Object> Atom<T> useSignal(T initial) {
    return HookCall.of("useSignal", initial, Signals::keepAtom);
  }

  /** A group that lasts as long as this component. */
  public static <V extends @Nullable Object> Reactive<V> useReactive(Map<String, V> initial) {
    return HookCall.of("useReactive", initial, Signals::keepGroup);
  }

  /** A computed value. {@code deps} list the plain values that it uses; signals need no listing. */
  public static <T extends @Nullable Object> Signal<T> useComputed(
      Deps deps, Supplier<T> function) {
    return HookCall.of("useComputed", deps, function, Signals::keepComputed);
  }

  /**
   * An effect that also runs after each change to a signal that it read, with no render. It runs on
   * the root's scheduler and may use {@code onCleanup}.
   */
  public static void useWatch(Deps deps, Effect effect) {
    HookCall.of("useWatch", deps, effect, WatchSlot::use);
  }

  private static <T extends @Nullable Object> Atom<T> keepAtom(Scope scope, T initial) {
    return useLazyState(() -> Signals.<T>atom(initial)).get();
  }

  private static <V extends @Nullable Object> Reactive<V> keepGroup(
      Scope scope, Map<String, V> initial) {
    return useLazyState(() -> Signals.<V>reactive(initial)).get();
  }

  private static <T extends @Nullable Object> Signal<T> keepComputed(
      Scope scope, Deps deps, Supplier<T> function) {
    return useMemo(deps, () -> Signals.<T>computed(function));
  }
}
