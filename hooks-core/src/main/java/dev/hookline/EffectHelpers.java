package dev.hookline;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useMemo;

import dev.hookline.internal.engine.HookCall;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bodies of the {@link Hooks} that are built on effects. */
final class EffectHelpers {
  private EffectHelpers() {}

  static @Nullable Void useResource(
      Scope scope, Deps deps, Callable<? extends @Nullable AutoCloseable> open) {
    Objects.requireNonNull(deps, "deps");
    Objects.requireNonNull(open, "open");
    useEffect(
        deps,
        () -> {
          AutoCloseable resource = open.call();
          if (resource != null) {
            onCleanup(resource);
          }
        });
    return null;
  }

  static <T extends @Nullable Object> Supplier<T> useLatest(Scope scope, T value) {
    Ref<T> latest = Hooks.<T>useRef(value);
    // This is the earliest effect, so that every other one sees the new value.
    useInsertionEffect(() -> latest.set(value));
    return latest;
  }

  static Runnable useEvent(Scope scope, Runnable handler) {
    Supplier<Runnable> latest = useLatest(scope, Objects.requireNonNull(handler, "handler"));
    return useMemo(deps(), () -> () -> outsideRender(latest).run());
  }

  static <T extends @Nullable Object> Dispatcher<T> useEventWithValue(
      Scope scope, Consumer<T> handler) {
    Supplier<Consumer<T>> latest = useLatest(scope, Objects.requireNonNull(handler, "handler"));
    return useMemo(deps(), () -> value -> outsideRender(latest).accept(value));
  }

  private static <F> F outsideRender(Supplier<F> latest) {
    if (HookCall.isAllowed()) {
      throw new IllegalStateException(
          "A function from useEffectEvent was called during a render, where it would see the"
              + " values of the render before. Call it from an effect, a timer or a handler.");
    }
    return latest.get();
  }
}
