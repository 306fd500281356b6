package dev.hookline.element;

import dev.hookline.html.Node;
import dev.hookline.internal.server.ServerRender;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/**
 * Renders nodes to HTML, with declarative shadow roots, styles and reflected props. No effect runs.
 * Each method's {@code components} are those that markup in the node can name by their tags.
 */
public final class ServerRendering {
  private ServerRendering() {}

  /**
   * Renders a node to HTML on this thread. No effect runs. A suspended component shows its
   * fallback, and its load is aborted.
   *
   * <pre>{@code
   * String html = renderToString(p("Hello").id("greeting"));
   * assertEquals("<p id=\"greeting\">Hello</p>", html);
   * }</pre>
   *
   * <p>What a render throws is thrown here, unless an error boundary catches it.
   *
   * @param components those that markup in the node names by their tags
   * @throws NullPointerException if the node is null
   * @see #renderToStringAsync(Node, Duration, Component...)
   */
  public static String renderToString(Node node, Component... components) {
    return renderToString(ServerRender.DEFAULT_URL, node, components);
  }

  /**
   * As {@link #renderToString(Node, Component...)}, for the page at {@code url}, which {@link
   * BrowserHooks#useLocation} gives. It may be only a path and a query.
   */
  public static String renderToString(URI url, Node node, Component... components) {
    return ServerRender.now(required(node), required(url), List.of(components));
  }

  /**
   * As {@link #renderToString(Node, Component...)}. If the render throws, nothing is written. The
   * writer stays open.
   */
  public static void renderTo(Writer out, Node node, Component... components) throws IOException {
    Objects.requireNonNull(out, "The writer is null.").write(renderToString(node, components));
  }

  /**
   * Renders on a thread of its own, and completes once no render is suspended. After {@code
   * timeout} it fails with a {@link java.util.concurrent.TimeoutException} that names what is still
   * loading, or shows where a render is blocked. That, or cancelling the future, aborts the loads.
   */
  public static CompletableFuture<String> renderToStringAsync(
      Node node, Duration timeout, Component... components) {
    return renderToStringAsync(ServerRender.DEFAULT_URL, node, timeout, components);
  }

  /** As {@link #renderToStringAsync(Node, Duration, Component...)}, for the page at {@code url}. */
  public static CompletableFuture<String> renderToStringAsync(
      URI url, Node node, Duration timeout, Component... components) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("The timeout must be positive, but is " + timeout + ".");
    }
    return ServerRender.whenLoaded(required(node), required(url), List.of(components), timeout, 0);
  }

  private static URI required(URI url) {
    return Objects.requireNonNull(url, "The URL is null.");
  }

  private static Node required(Node node) {
    return Objects.requireNonNull(node, "The node to render is null.");
  }
}
