package dev.hookline.test.dom;

import dev.hookline.Subscription;
import dev.hookline.html.Event;
import dev.hookline.html.EventType;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The events that have reached an element since it began to record, in order.
 *
 * @param <D> the type of their detail
 */
public final class EventLog<D extends @Nullable Object> implements AutoCloseable {
  private final Session session;
  private final String subject;
  private final List<Event<D>> events = new ArrayList<>();
  private final List<Subscription> subscriptions;
  private int awaited;

  EventLog(Session session, TreeElement element, List<EventType<D>> types) {
    this.session = session;
    subject =
        types.stream().map(EventType::name).collect(Collectors.joining(" or "))
            + " event has reached "
            + element;
    subscriptions =
        types.stream()
            .map(
                type ->
                    element.handle().on(type, event -> events.add(((PageEvent<D>) event).frozen())))
            .toList();
  }

  /** The events so far, each with its target as the element saw it. */
  public List<Event<D>> events() {
    session.settle();
    return List.copyOf(events);
  }

  /** The name of each event so far. */
  public List<String> types() {
    return events().stream().map(Event::type).toList();
  }

  /** The detail of each event so far. */
  public List<D> details() {
    return events().stream().map(Event::detail).toList();
  }

  /** The first event that this method has not yet returned. Waits on the wall clock for it. */
  public Event<D> awaitNext() {
    Event<D> next =
        session.await(
            () -> events.stream().skip(awaited).findFirst(),
            () -> "No " + (awaited == 0 ? "" : "further ") + subject + ".");
    awaited++;
    return next;
  }

  /** Stops recording, and keeps what it has. */
  @Override
  public void close() {
    subscriptions.forEach(Subscription::close);
  }
}
