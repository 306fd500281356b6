package dev.hookline.test.dom;

import dev.hookline.Subscription;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.html.Node;
import dev.hookline.test.Harness;
import dev.hookline.test.Setup;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.internal.Driver;
import dev.hookline.test.internal.Drivers;
import dev.hookline.test.internal.Receiver;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/** A mounted component on a page of its own. Renders and effects run on the thread that uses it. */
public final class Screen extends Harness implements Searchable {
  final Session session;

  Screen(Setup setup, Consumer<Session> start) {
    super(setup);
    Driver driver = Drivers.of(this);
    driver.setReceiver(new Receiver("screen.", "the page"));
    session = new Session(driver);
    driver.mount(() -> start.accept(session));
  }

  /** Renders another node in place of the last one, keeping the state of what stays. */
  public void rerender(Node node) {
    session.render(node);
  }

  /** How the markup given to {@link DomTests#hydrate} differed from the first render. */
  public List<String> mismatches() {
    session.settle();
    return session.mismatches();
  }

  /** Waits on the wall clock for other threads to make a condition true. */
  public void await(BooleanSupplier condition) {
    Objects.requireNonNull(condition, "The condition is null.");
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

  /**
   * Presses a key for each character, wherever the focus is. A line break is Enter, a tab is Tab.
   */
  public void type(String text) {
    Objects.requireNonNull(text, "The text is null.");
    session.act(user -> user.keyboard(text));
  }

  /** The innermost element with the focus, or else the body. */
  public PageElement focused() {
    session.settle();
    Page page = session.page();
    return new PageElement(
        session, Objects.requireNonNullElse(page.focus().current(), page.body()));
  }

  /** Listens on the document until the subscription is closed. */
  public <D extends @Nullable Object> Subscription on(EventType<D> type, Handler<D> handler) {
    session.settle();
    return session.page().events().document().on(type, handler);
  }

  /** Sets the size, in CSS pixels, that media queries see. */
  public void setViewport(int width, int height) {
    session.settle();
    session.page().styles().setViewport(width, height);
  }

  /**
   * HtmlUnit's page. Its own queries do not see into shadow roots. Writes to it are treated as
   * {@link PageElement#node} describes.
   */
  public HtmlPage page() {
    session.settle();
    session.page().sharedNodes().share();
    return session.page().tree().html();
  }
}
