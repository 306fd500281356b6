package dev.hookline.element;

import static dev.hookline.Hooks.useLatest;

import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.engine.Lint;
import dev.hookline.internal.engine.Scope;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bodies of the {@link ElementHooks} that send and hear events. */
final class EventHooks {
  private EventHooks() {}

  static <D extends @Nullable Object> Emitter<D> useEmitter(Scope scope, EventType<D> type) {
    Lint lint = scope.root.lint();
    if (lint != null) {
      lint.emits(type.name());
    }
    return new HostEmitter<>(ComponentFiber.of(scope), type);
  }

  static <D extends @Nullable Object> @Nullable Void useListenerAt(
      Scope scope, Target target, EventType<D> type, Handler<D> handler) {
    return useListenerOn(scope, LookupHooks.useTarget(scope, target), type, handler);
  }

  static <D extends @Nullable Object> @Nullable Void useListenerOn(
      Scope scope,
      Supplier<? extends @Nullable Element> target,
      EventType<D> type,
      Handler<D> handler) {
    Lint lint = scope.root.lint();
    if (lint != null) {
      lint.listens(type);
    }
    Supplier<Handler<D>> latest = useLatest(handler);
    Listening.use(target, type, element -> element.on(type, event -> latest.get().handle(event)));
    return null;
  }

  private record HostEmitter<D extends @Nullable Object>(
      ComponentFiber component, EventType<D> type) implements Emitter<D> {
    @Override
    public boolean emit(D detail) {
      return component.isGone() || new Host(component).element().dispatch(type, detail);
    }
  }
}
