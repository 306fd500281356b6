package dev.hookline.element;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.onCleanup;
import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useInsertionEffect;
import static dev.hookline.Hooks.useLayoutEffect;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useRef;
import static dev.hookline.Hooks.useState;
import static dev.hookline.Hooks.useUpdate;
import static dev.hookline.Hooks.useSyncExternalStore;
import dev.hookline.Effect;
import dev.hookline.Hooks;
import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.FormValue;
import dev.hookline.internal.dom.Handle;
import dev.hookline.internal.dom.Lifecycle;
import dev.hookline.internal.engine.Scope;
import dev.hookline.signal.Atom;
import dev.hookline.signal.Signal;
import dev.hookline.signal.Signals;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bodies of the {@link ElementHooks} that follow a component's life. */
final class HostHooks {
  private HostHooks() {}

  static Host useHost(Scope scope) {
    return new Host(ComponentFiber.of(scope));
  }

  static @Nullable Void useLoaded(Scope scope, Effect effect) {
    Ref<Effect> latest = useLatest(effect);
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
    Ref<AutoCloseable> latest = useLatest(cleanup);
    useEffect(deps(), () -> onCleanup(() -> latest.get().close()));
    return null;
  }

  static <F> @Nullable Void useExposed(Scope scope, Exposed<F> declaration, F method) {
    Lifecycle lifecycle = ComponentFiber.of(scope).lifecycle();
    useInsertionEffect(() -> lifecycle.methods.put(declaration, method));
    return null;
  }

  /** The value of the last committed render. */
  static <T> Ref<T> useLatest(T value) {
    Ref<T> latest = useRef(value);
    useInsertionEffect(() -> latest.set(value));
    return latest;
  }
}
