package dev.hookline.test.dom.internal.tree;

import org.htmlunit.html.DomAttr;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.jspecify.annotations.Nullable;

/**
 * A number that changes with anything that styles or a {@link QueryCache} depend on. It shows the
 * writes to HtmlUnit's nodes that HtmlUnit does not report, at a small part of the cost of a
 * search.
 */
final class MarkupDigest {
  private MarkupDigest() {}

  /** The digest of the nodes below {@code top}, leaving aside shadow roots. */
  static long of(DomNode top) {
    long digest = 0;
    for (DomNode node = top.getFirstChild(); node != null; node = after(node, top)) {
      digest = mix(digest, System.identityHashCode(node));
      if (node instanceof DomElement element && element.hasAttributes()) {
        for (DomAttr attribute : element.getAttributesMap().values()) {
          digest = mix(mix(digest, attribute.getName()), attribute.getValue());
        }
      } else if (node instanceof DomText text) {
        // Other text matters only to the :empty selector.
        boolean isSheet = text.getParentNode().getNodeName().equals("style");
        digest = isSheet ? mix(digest, text.getData()) : mix(digest, text.getLength() == 0 ? 0 : 1);
      }
    }
    return digest;
  }

  @SuppressWarnings("ReferenceEquality")
  private static @Nullable DomNode after(DomNode node, DomNode top) {
    if (node.getFirstChild() != null) {
      return node.getFirstChild();
    }
    DomNode last = node;
    while (last != top && last.getNextSibling() == null) {
      last = last.getParentNode();
    }
    return last == top ? null : last.getNextSibling();
  }

  /**
   * A write brings another string object, whose identity takes no time to hash however long it is.
   */
  private static long mix(long digest, String text) {
    return mix(digest, System.identityHashCode(text));
  }

  private static long mix(long digest, int part) {
    return (digest + part + 1) * 0x9E3779B97F4A7C15L;
  }
}
