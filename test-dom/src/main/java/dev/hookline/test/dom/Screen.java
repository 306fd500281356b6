package dev.hookline.test.dom;

import dev.hookline.Subscription;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.html.Node;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/** A mounted component on a page of its own. Renders and effects run on the thread that uses it. */
public final class Screen extends Scope implements AutoCloseable {
  Screen(Session session) {
    super(session, session.page().body());
  }

  /** Renders another node in place of the last one, keeping the state of what stays. */
  public void rerender(Node node) {
    session.render(Objects.requireNonNull(node, "The node to render is null."));
  }

  /** Moves virtual time on, running the timers that fall due. */
  public void advance(Duration time) {
    session.advance(time);
  }

  /** Waits on the wall clock for other threads to make a condition true. */
  public void await(BooleanSupplier condition) {
    session.await(
        () -> condition.getAsBoolean() ? Optional.of(true) : Optional.empty(),
        () -> "The condition is still false.");
  }

  /**
   * Presses and releases a key wherever the focus is: a character or a name such as {@code Enter},
   * {@code Space} or {@code ArrowLeft}, after any modifiers, as in {@code Shift+Tab}.
   */
  public void press(String keys) {
    session.act(user -> user.press(keys));
  }

  /** The innermost element with the focus, or else the body. */
  public PageElement focused() {
    session.settle();
    return new PageElement(
        session, Objects.requireNonNullElse(session.page().focus().current(), element));
  }

  /** Listens on the document until the subscription is closed. */
  public <D extends @Nullable Object> Subscription on(EventType<D> type, Handler<D> handler) {
    return session.page().events().document().listen(type, handler);
  }

  /** HtmlUnit's page, for reading. Its own queries do not see into shadow roots. */
  public HtmlPage page() {
    session.settle();
    return session.page().html();
  }

  /** Unmounts everything, and throws any error that no call has thrown yet. */
  @Override
  public void close() {
    session.close();
  }
}
