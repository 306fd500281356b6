package dev.hookline;

import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useInsertionEffect;

import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import java.util.concurrent.Callable;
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
}
