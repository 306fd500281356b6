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

/** The bodies of the {@link ElementHooks} that read props. */
final class PropHooks {
  private PropHooks() {}

  static <T extends @Nullable Object> State<T> useProp(Scope scope, Prop<T> prop) {
    return PropState.of(ComponentFiber.of(scope), prop);
  }

  static <T extends @Nullable Object> Signal<T> useSignalOf(Scope scope, Prop<T> prop) {
    T value = useProp(scope, prop).get();
    Atom<T> mirror = Signals.<T>useSignal(value);
    // During the render, so that whatever follows it is up to date in this same commit.
    mirror.set(value);
    return mirror;
  }

  static <T extends @Nullable Object> @Nullable Void useChange(Scope scope, Prop<T> prop, BiConsumer<T, T> watcher) {
    T value = useProp(scope, prop).get();
    Ref<T> told = useRef(value);
    useEffect(
        () -> {
          T old = told.get();
          if (!Objects.equals(old, value)) {
            told.set(value);
            watcher.accept(old, value);
          }
        });
    return null;
  }

  /** Sends the event of a prop that {@link Prop#fires} one. */
  static <T extends @Nullable Object> @Nullable Void useChangeEvent(Scope scope, Prop<T> prop) {
    Emitter<T> emitter = EventHooks.useEmitter(scope, Objects.requireNonNull(prop.event));
    return useChange(scope, prop, (old, now) -> emitter.emit(now));
  }
}
