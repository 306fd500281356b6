package dev.hookline.test.dom.internal.style.selector;

import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/**
 * Where a selector is matched.
 *
 * @param host that of the selector's shadow tree; only {@code :host} can see it
 * @param anchor the element that {@code :has()} is testing
 */
public record Context(PageView page, @Nullable DomElement host, @Nullable DomElement anchor) {
  /** The context of a selector in the tree with this root. */
  public static Context of(PageView page, DomNode root) {
    return new Context(page, page.host(root), null);
  }

  boolean isHost(DomElement element) {
    return element.equals(host);
  }

  @Nullable DomElement parent(DomElement element) {
    if (isHost(element)) {
      return null;
    }
    return element.getParentNode() instanceof DomElement parent ? parent : host;
  }

  @Nullable DomElement previous(DomElement element) {
    return isHost(element) ? null : element.getPreviousElementSibling();
  }
}
