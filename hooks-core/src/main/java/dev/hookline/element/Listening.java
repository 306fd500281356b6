package dev.hookline.element;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One listener that stays in place for as long as its element and event type do. */
final class Listening implements Subscription {
  private @Nullable Element element;
  private @Nullable EventType<?> type;
  private Subscription subscription = () -> {};

  <D extends @Nullable Object> void moveTo(
      @Nullable Element target, EventType<D> eventType, Handler<D> handler) {
    if (Objects.equals(target, element) && eventType.equals(type)) {
      return;
    }
    close();
    if (target != null) {
      element = target;
      type = eventType;
      subscription = target.on(eventType, handler);
    }
  }

  @Override
  public void close() {
    subscription.close();
    element = null;
  }
}
