package dev.hookline.element;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hookline.html.Element;
import dev.hookline.html.Event;
import dev.hookline.internal.dom.Browser;
import dev.hookline.internal.engine.Root;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The page's address in one render, with the methods that change it. As with a state, changes are
 * safe from any thread, apply in order and show in the next render. None of them loads a page.
 */
public final class Location {
  private final URI url;
  private final Browser browser;
  private final Root root;

  Location(URI url, Browser browser, Root root) {
    this.url = url;
    this.browser = browser;
    this.root = root;
  }

  /** The whole address. */
  public URI url() {
    return url;
  }

  /** The path, decoded, such as {@code /users/7}. */
  public String path() {
    return Objects.requireNonNullElse(url.getPath(), "");
  }

  /** The first value of a query parameter, decoded, or null if it is absent. */
  public @Nullable String query(String name) {
    List<String> values = queryAll(name);
    return values.isEmpty() ? null : values.get(0);
  }

  /** Each value of a query parameter, decoded. */
  public List<String> queryAll(String name) {
    List<String> values = new ArrayList<>();
    for (String pair : Objects.requireNonNullElse(url.getRawQuery(), "").split("&", -1)) {
      String[] parts = pair.split("=", 2);
      if (!pair.isEmpty() && URLDecoder.decode(parts[0], UTF_8).equals(name)) {
        values.add(parts.length == 1 ? "" : URLDecoder.decode(parts[1], UTF_8));
      }
    }
    return List.copyOf(values);
  }

  /** What follows the {@code #}, decoded; empty if nothing does. */
  public String fragment() {
    return Objects.requireNonNullElse(url.getFragment(), "");
  }

  /**
   * The parameters of the path, decoded, if it fits a pattern such as {@code /users/:id}. A last
   * segment {@code *name} takes the rest of the path, which may be empty. A slash at the end makes
   * no difference.
   *
   * @throws IllegalArgumentException if the pattern is malformed, whatever the path
   */
  public Optional<Map<String, String>> match(String pattern) {
    return RoutePattern.parse(pattern).match(Objects.requireNonNullElse(url.getRawPath(), ""));
  }

  /**
   * Goes to another address, and adds it to the history.
   *
   * @param address as in a link: {@code /users/7}, {@code ?page=2} or {@code #top}
   * @throws IllegalArgumentException if it is malformed, or not of this page's origin
   */
  public void push(String address) {
    requireOwn(address);
    change(() -> browser.navigate(address, false));
  }

  /** As {@link #push}, but replaces the current entry of the history. */
  public void replace(String address) {
    requireOwn(address);
    change(() -> browser.navigate(address, true));
  }

  /** Goes back, as the browser's button does. */
  public void back() {
    change(() -> browser.go(-1));
  }

  /** Goes forward, as the browser's button does. */
  public void forward() {
    change(() -> browser.go(1));
  }

  /**
   * A click handler that turns a link into a {@link #push}: {@code onClick(here::follow)}, on the
   * link or on anything around it. It leaves to the browser a click with a modifier key, a
   * download, a link to a fragment, and a link to another window or origin.
   */
  public void follow(Event<?> click) {
    String address = addressOf(click);
    if (address != null && isPlain(click) && browser.isOwn(address)) {
      click.preventDefault();
      push(address);
    }
  }

  private static @Nullable String addressOf(Event<?> click) {
    for (Element element : click.composedPath()) {
      String href = element.tag().equals("a") ? element.attribute("href") : null;
      if (href != null) {
        String target = Objects.requireNonNullElse(element.attribute("target"), "");
        boolean staysHere = target.isEmpty() || target.equalsIgnoreCase("_self");
        return staysHere && element.attribute("download") == null && !href.startsWith("#")
            ? href
            : null;
      }
    }
    return null;
  }

  private static boolean isPlain(Event<?> click) {
    return !click.isDefaultPrevented()
        && !(click.ctrlKey() || click.metaKey() || click.shiftKey() || click.altKey());
  }

  private void requireOwn(String address) {
    if (!browser.isOwn(Objects.requireNonNull(address, "The address is null."))) {
      throw new IllegalArgumentException(
          "Cannot go from %s to \"%s\", which is no address of the same origin. Use a link to leave the page."
              .formatted(url, address));
    }
  }

  /** It is the root's update, so that it also counts when its component has just gone. */
  private void change(Runnable navigation) {
    root.submit(Objects.requireNonNull(root.top()), navigation);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location that && url.equals(that.url) && root.equals(that.root);
  }

  @Override
  public int hashCode() {
    return url.hashCode();
  }

  @Override
  public String toString() {
    return url.toString();
  }
}
