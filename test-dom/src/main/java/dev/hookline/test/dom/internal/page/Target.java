package dev.hookline.test.dom.internal.page;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.html.Validity;
import dev.hookline.internal.dom.Association;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.Handle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something that hears events: an element, the document or the window. */
public abstract class Target implements Handle {
  private final Page page;

  /** Replaced on each change, so that a dispatch sees the listeners that it began with. */
  private List<Listener> listeners = List.of();

  private @Nullable ComponentFiber component;

  Target(Page page) {
    this.page = page;
  }

  public final Page page() {
    return page;
  }

  @Override
  public final <D extends @Nullable Object> Subscription on(EventType<D> type, Handler<D> handler) {
    Listener listener = new Listener(type, handler);
    List<Listener> more = new ArrayList<>(listeners.size() + 1);
    more.addAll(listeners);
    more.add(listener);
    listeners = more;
    page.events().listening(type.name());
    return listener;
  }

  @Override
  public final <D extends @Nullable Object> boolean dispatch(EventType<D> type, D detail) {
    PageEvent<D> event = new PageEvent<>(type, detail);
    page.events().emitting(this, event);
    return fire(event);
  }

  @Override
  public final void upgrade(@Nullable ComponentFiber owner) {
    component = owner;
  }

  @Override
  public final @Nullable ComponentFiber component() {
    return component;
  }

  @Override
  public final boolean isConnected() {
    return !(this instanceof LiveElement element) || Trees.isConnected(element.node());
  }

  @Override
  public final List<Element> select(String selector, boolean inShadow) {
    return Lookups.select(this, selector, inShadow);
  }

  @Override
  public final @Nullable Element closest(String selector, boolean selfToo) {
    return this instanceof LiveElement element ? Lookups.closest(element, selector, selfToo) : null;
  }

  @Override
  public final List<Element> childElements() {
    return this instanceof LiveElement element ? Lookups.children(element) : List.of();
  }

  @Override
  public final List<Element> slottedElements() {
    return this instanceof LiveElement element ? Lookups.slotted(element) : List.of();
  }

  @Override
  public Association associate() {
    throw new IllegalStateException(this + " cannot take part in a form.");
  }

  @Override
  public final Validity validity() {
    return this instanceof LiveElement element ? Constraints.of(element) : Validity.valid();
  }

  @Override
  public final Element document() {
    return page.events().document();
  }

  @Override
  public final Element window() {
    return page.events().window();
  }

  /** Sends an event here, and tells whether its default action should follow. */
  public final boolean fire(PageEvent<?> event) {
    return page.events().dispatch(this, event);
  }

  /** Sends an event that carries nothing, and tells whether its default action should follow. */
  public final boolean fire(EventType<@Nullable Void> type) {
    return fire(PageEvent.of(type));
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
