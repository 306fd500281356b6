package dev.hookline.test.dom;

import dev.hookline.Subscription;
import dev.hookline.html.Element;
import dev.hookline.html.EventType;
import dev.hookline.html.Handler;
import dev.hookline.html.Node;
import dev.hookline.test.Harness;
import dev.hookline.test.Setup;
import dev.hookline.test.dom.http.Download;
import dev.hookline.test.dom.http.SiteRequest;
import dev.hookline.test.dom.http.SiteResponse;
import dev.hookline.test.dom.internal.action.UserAction;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.internal.Driver;
import dev.hookline.test.internal.Drivers;
import dev.hookline.test.internal.Receiver;
import dev.hookline.test.internal.Reporter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/**
 * A mounted component on a page of its own, or one visitor's window on a {@link Site}. Renders,
 * effects and requests run on the thread that uses it.
 */
public final class Screen extends Harness implements Searchable {
  final Session session;

  Screen(Setup setup, Consumer<Session> start) {
    super(setup);
    Driver driver = Drivers.of(this);
    driver.evidence().setReceiver(new Receiver("screen.", "the page"));
    session = new Session(driver);
    driver.mount(() -> session.open(start));
    session.record().opened();
  }

  /**
   * Renders another node in place of the last one. Components that stay keep their state, so this
   * is how a test passes new props.
   *
   * <pre>{@code
   * try (Screen screen = render(p("Loading"))) {
   *   screen.rerender(p("Done"));
   *   assertThat(screen).hasText("Done");
   * }
   * }</pre>
   *
   * @throws IllegalStateException if the screen is closed, or comes from {@code visit}
   */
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
   * Presses and releases a key wherever the focus is.
   *
   * <pre>{@code
   * screen.press("Shift+Tab");
   * screen.press("Escape");
   * }</pre>
   *
   * @param keys a character or a name such as {@code Enter}, {@code Space} or {@code ArrowLeft},
   *     after any modifiers
   * @throws IllegalArgumentException if there is no such key
   * @see PageElement#press
   */
  public void press(String keys) {
    session.perform(
        new UserAction("pressed").keys(keys).at("on", session.focused()), user -> user.press(keys));
  }

  /**
   * Presses a key, named as for {@link #press}, and keeps it down. Another call repeats it. A
   * modifier that is down applies to the mouse and to other keys.
   */
  public void keyDown(String keys) {
    session.perform(
        new UserAction("held down").keys(keys).at("on", session.focused()),
        user -> user.keyDown(keys));
  }

  /** Releases what {@link #keyDown} pressed. Fails if it is not down. */
  public void keyUp(String keys) {
    session.perform(
        new UserAction("released").keys(keys).at("on", session.focused()),
        user -> user.keyUp(keys));
  }

  /**
   * Presses a key for each character, wherever the focus is. A line break is Enter, a tab is Tab.
   */
  public void type(String text) {
    Objects.requireNonNull(text, "The text is null.");
    session.perform(
        new UserAction("typed").text(text).at("into", session.focused()),
        user -> user.keyboard(text));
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

  /** Sets the size, in CSS pixels, that media queries see. A change sends {@code resize}. */
  public void setViewport(int width, int height) {
    session.window().media().resize(width, height);
    session.settle();
  }

  /** Sets what {@code prefers-color-scheme} sees, which at first is light. */
  public void setColorScheme(ColorScheme scheme) {
    Objects.requireNonNull(scheme, "The colour scheme is null.");
    session.change(window -> window.media().setColorScheme(scheme == ColorScheme.DARK));
  }

  /** Sets whether {@code prefers-reduced-motion} holds, which at first it does not. */
  public void setReducedMotion(boolean reduced) {
    session.change(window -> window.media().setReducedMotion(reduced));
  }

  /**
   * The page's address. It starts at {@code http://localhost/}, or where {@link Setup#atUrl} says.
   */
  public URI url() {
    return session.window().url();
  }

  /** The text of the page's {@code <title>}; empty if it has none. */
  public String title() {
    return session.window().title();
  }

  /**
   * Goes to another address, as if the user had typed it.
   *
   * @throws IllegalStateException unless the screen comes from {@link DomTests#visit}
   */
  public void visit(String path) {
    session.visit(path);
  }

  /**
   * Loads the page again. If it was the answer to a POST, the form is sent again.
   *
   * @throws IllegalStateException unless the screen comes from {@link DomTests#visit}
   */
  public void reload() {
    session.perform("reloaded", null, user -> session.tab().reload());
  }

  /**
   * The page's HTTP status, after any redirects.
   *
   * @throws IllegalStateException unless the screen comes from {@link DomTests#visit}
   */
  public int status() {
    return response().status();
  }

  /**
   * The response that the page was made from, with its headers.
   *
   * @throws IllegalStateException unless the screen comes from {@link DomTests#visit}
   */
  public SiteResponse response() {
    return session.tab().response();
  }

  /**
   * The last 1,000 requests that were sent, for pages and sheets, the oldest first.
   *
   * @throws IllegalStateException unless the screen comes from {@link DomTests#visit}
   */
  public List<SiteRequest> requests() {
    return session.tab().fetcher().sent();
  }

  /**
   * The last 1,000 requests that were not sent, because they would have left the site.
   *
   * @throws IllegalStateException unless the screen comes from {@link DomTests#visit}
   */
  public List<SiteRequest> blockedRequests() {
    return session.tab().fetcher().blocked();
  }

  /**
   * The last 100 responses that were files and not pages, the oldest first.
   *
   * @throws IllegalStateException unless the screen comes from {@link DomTests#visit}
   */
  public List<Download> downloads() {
    return session.tab().downloads();
  }

  /**
   * The values of the cookies that go to the page's address, by name.
   *
   * @throws IllegalStateException unless the screen comes from {@link DomTests#visit}
   */
  public Map<String, String> cookies() {
    return session.tab().cookies();
  }

  /** Presses the browser's Back button. Fails if the history has no earlier entry. */
  public void back() {
    go(-1, "back", "before");
  }

  /** Presses the browser's Forward button. Fails if the history has no later entry. */
  public void forward() {
    go(1, "forward", "after");
  }

  private void go(int steps, String way, String side) {
    session.perform(
        "went " + way,
        null,
        user -> {
          if (!session.window().address().history().go(steps)) {
            String message = "Cannot go %s: the history has no entry %s %s.";
            throw new AssertionError(session.withNotes(message.formatted(way, side, url())));
          }
        });
  }

  /** How far the page is scrolled. */
  public Element.Scroll scrollPosition() {
    return session.window().layout().scroll(null);
  }

  /** Scrolls the page to a position in CSS pixels. A change sends {@code scroll}. */
  public void scrollTo(double left, double top) {
    session.perform(
        "scrolled the page", null, user -> session.window().layout().scrollTo(null, left, top));
  }

  /** The text that the user or the page last copied. It is never the system's clipboard. */
  public String clipboard() {
    return session.window().clipboard().text();
  }

  /** Sets whether the page's code may copy to the clipboard, which at first it may. */
  public void setClipboardAllowed(boolean allowed) {
    session.window().clipboard().setAllowed(allowed);
  }

  /**
   * Writes the report that a failure gets under {@code HooklineExtension}: one HTML file that shows
   * the page as it is now, beside the steps, the accessibility tree and the trace. A closed screen
   * shows its page as it was when it closed. The file goes under the build folder, or where the
   * system property {@code hookline.report.dir} says, and its address is printed.
   *
   * @return the file, which is a new one for each call
   * @throws java.io.UncheckedIOException if it cannot be written
   */
  public Path writeReport() {
    session.settle();
    return Reporter.write(session.driver(), Screen.class);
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
