package dev.hookline.element;

import static dev.hookline.Hooks.useEffect;
import static dev.hookline.Hooks.useRef;

import dev.hookline.Ref;
import dev.hookline.State;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.engine.Scope;
import dev.hookline.signal.Atom;
import dev.hookline.signal.Signal;
import dev.hookline.signal.Signals;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The bodies of the {@link ElementHooks} that read props. */
final class PropHooks {
  private PropHooks() {}

  static <T extends @Nullable Object> State<T> useProp(Scope scope, Prop<T> prop) {
    return scope.handOut(PropState.of(ComponentFiber.of(scope), prop));
  }

  static <T extends @Nullable Object> Signal<T> useSignalOf(Scope scope, Prop<T> prop) {
    T value = useProp(scope, prop).get();
    Atom<T> mirror = Signals.<T>useSignal(value);
    // During the render, so that whatever follows it is up to date in this same commit.
    mirror.set(value);
    return mirror;
  }

  static <T extends @Nullable Object> @Nullable Void useChange(
      Scope scope, Prop<T> prop, BiConsumer<T, T> watcher) {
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
