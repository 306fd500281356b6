package dev.hookline.test.dom.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/** Walks the node trees as they were built, in which a shadow root hangs off its host. */
public final class Trees {
  private Trees() {}

  /** The document, a shadow root, or the top of a detached subtree. */
  public static DomNode root(DomNode node) {
    DomNode root = node;
    while (root.getParentNode() != null) {
      root = root.getParentNode();
    }
    return root;
  }

  /** Whether the node is in the page, through any number of shadow roots. */
  public static boolean isConnected(DomNode node) {
    DomNode root = root(node);
    return root instanceof ShadowRoot shadow
        ? isConnected(shadow.host().node())
        : root instanceof HtmlPage;
  }

  /** The node's parent, or a shadow root's host. */
  public static @Nullable DomNode parentOrHost(DomNode node) {
    return node instanceof ShadowRoot shadow ? shadow.host().node() : node.getParentNode();
  }

  /** Whether {@code node} is {@code ancestor} or lies below it, through shadow roots. */
  public static boolean contains(DomNode ancestor, DomNode node) {
    for (DomNode above = node; above != null; above = parentOrHost(above)) {
      if (above.isSameNode(ancestor)) {
        return true;
      }
    }
    return false;
  }

  /** The element itself, or the outermost host that hides it from {@code viewer}. */
  static LiveElement retarget(LiveElement element, DomNode viewer) {
    LiveElement seen = element;
    while (root(seen.node()) instanceof ShadowRoot shadow && !contains(shadow, viewer)) {
      seen = shadow.host();
    }
    return seen;
  }

  /** The elements below a node, within its own tree, that pass a test. */
  static List<LiveElement> descendants(DomNode node, Predicate<LiveElement> test) {
    List<LiveElement> found = new ArrayList<>();
    for (DomElement descendant : node.getDomElementDescendants()) {
      LiveElement element = LiveElement.of(descendant);
      if (test.test(element)) {
        found.add(element);
      }
    }
    return found;
  }
}
