package dev.hookline.test.dom.internal.events;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.FormData;
import dev.hookline.html.Handler;
import dev.hookline.internal.dom.Handle;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something that can have listeners: an element, the document or the window. */
public abstract class EventTarget implements Handle {
  private final EventDispatcher events;

  /** Replaced on each change, so that a dispatch sees the listeners that it began with. */
  private List<Listener> listeners = List.of();

  protected EventTarget(EventDispatcher events) {
    this.events = events;
  }

  /** The target that holds an element's listeners. */
  public static EventTarget of(TreeElement element) {
    return (EventTarget) element.handle();
  }

  /** The element behind what a component sees; null for the document, the window and null. */
  public static @Nullable TreeElement elementOf(@Nullable Element handle) {
    return handle instanceof EventTarget target ? target.element() : null;
  }

  /** The element, or null for the document and the window. */
  public abstract @Nullable TreeElement element();

  /** What this form sends when that button, or none, submits it. */
  protected abstract FormData formData(@Nullable TreeElement submitter);

  @Override
  public final FormData formData() {
    return formData(null);
  }

  final EventDispatcher events() {
    return events;
  }

  @Override
  public final <D extends @Nullable Object> Subscription on(EventType<D> type, Handler<D> handler) {
    Listener listener = new Listener(type, handler);
    List<Listener> more = new ArrayList<>(listeners.size() + 1);
    more.addAll(listeners);
    more.add(listener);
    listeners = more;
    events.listening(type);
    return listener;
  }

  @Override
  public final <D extends @Nullable Object> boolean dispatch(EventType<D> type, D detail) {
    PageEvent<D> event = new PageEvent<>(type, detail);
    events.emitting(this, event);
    return fire(event);
  }

  @Override
  public final Element document() {
    return events.document();
  }

  @Override
  public final Element window() {
    return events.window();
  }

  /** Sends an event here, and tells whether its default action should follow. */
  public final boolean fire(PageEvent<?> event) {
    return events.dispatch(this, event);
  }

  /** Sends an event that carries nothing, and tells whether its default action should follow. */
  public final boolean fire(EventType<@Nullable Void> type) {
    return fire(PageEvent.of(type));
  }

  /** Fixes the event's path now, and gives what sends it along that path later. */
  public final Runnable prepare(PageEvent<?> event) {
    List<EventPath.Stop> path = EventPath.of(this, event);
    return () -> events.send(event, path);
  }

  /** The type of event that each listener here is for. */
  public final List<String> listenedTypes() {
    return listeners.isEmpty() ? List.of() : listeners.stream().map(it -> it.type.name()).toList();
  }

  /** Whether an event sent here would reach a listener, here or on its way. */
  public final boolean isHeard(PageEvent<?> event) {
    for (EventPath.Stop stop : EventPath.of(this, event)) {
      boolean anyPhase = stop.isAtTarget() || event.eventType().isBubbling();
      for (Listener listener : stop.listener().listeners) {
        if (listener.type.name().equals(event.type()) && (anyPhase || listener.type.isCapture())) {
          return true;
        }
      }
    }
    return false;
  }

  @SuppressWarnings("unchecked") // An event's name stands for the type of its detail.
  final <D extends @Nullable Object> void deliver(
      PageEvent<D> event, boolean capture, Consumer<Throwable> onError) {
    for (Listener listener : listeners) {
      EventType<?> type = listener.type;
      if (listener.closed || type.isCapture() != capture || !type.name().equals(event.type())) {
        continue;
      }
      if (type.isOnce()) {
        listener.close();
      }
      try {
        ((Handler<D>) listener.handler).handle(event);
      } catch (Throwable error) {
        onError.accept(error);
      }
    }
  }

  private final class Listener implements Subscription {
    final EventType<?> type;
    final Handler<?> handler;
    boolean closed;

    Listener(EventType<?> type, Handler<?> handler) {
      this.type = type;
      this.handler = handler;
    }

    @Override
    public void close() {
      closed = true;
      List<Listener> rest = new ArrayList<>(listeners);
      rest.remove(this);
      listeners = rest;
    }
  }
}
