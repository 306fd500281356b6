package dev.hookline.element;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useLatest;
import static dev.hookline.Hooks.useRef;

import dev.hookline.Effect;
import dev.hookline.Ref;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.Lifecycle;
import dev.hookline.internal.engine.Scope;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bodies of the {@link ElementHooks} that follow a component's life. */
final class HostHooks {
  private HostHooks() {}

  static Host useHost(Scope scope) {
    return new Host(ComponentFiber.of(scope));
  }

  static @Nullable Void useLoaded(Scope scope, Effect effect) {
    Supplier<Effect> latest = useLatest(effect);
    useEffect(deps(), () -> latest.get().run());
    return null;
  }

  static @Nullable Void useUpdated(Scope scope, Effect effect) {
    Object render = new Object();
    Ref<@Nullable Object> committed = useRef();
    useEffect(
        () -> {
          Object before = committed.get();
          committed.set(render);
          // An effect runs again for the same render when its element returns to the page.
          if (before != null && before != render) {
            effect.run();
          }
        });
    return null;
  }

  static @Nullable Void useUnloaded(Scope scope, AutoCloseable cleanup) {
    Supplier<AutoCloseable> latest = useLatest(cleanup);
    useEffect(deps(), () -> onCleanup(() -> latest.get().close()));
    return null;
  }

  static <F> @Nullable Void useExposed(Scope scope, Exposed<F> declaration, F method) {
    Lifecycle lifecycle = ComponentFiber.of(scope).lifecycle();
    useInsertionEffect(() -> lifecycle.methods.put(declaration, method));
    return null;
  }
}
