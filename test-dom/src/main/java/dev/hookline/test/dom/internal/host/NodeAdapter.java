package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.page.ShadowRoot;
import java.util.ArrayList;
import java.util.List;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.jspecify.annotations.Nullable;

/** Shows one of the page's nodes as a {@link HostedNode}. */
abstract class NodeAdapter {
  /** What stands for the node for as long as it lasts. */
  private final Object identity;

  NodeAdapter(Object identity) {
    this.identity = identity;
  }

  /** Gives null for what hosts do not see, such as a comment or the document. */
  static @Nullable HostedNode of(@Nullable DomNode node) {
    if (node instanceof DomElement element) {
      return new ElementAdapter(LiveElement.of(element));
    }
    if (node instanceof DomText text) {
      return new OfText(text);
    }
    return node instanceof ShadowRoot root ? new OfShadow(root) : null;
  }

  public final @Nullable HostedNode parent() {
    return of(node().getParentNode());
  }

  public final @Nullable HostedNode previousSibling() {
    for (DomNode at = node().getPreviousSibling(); at != null; at = at.getPreviousSibling()) {
      HostedNode sibling = of(at);
      if (sibling != null) {
        return sibling;
      }
    }
    return null;
  }

  public final List<HostedNode> children() {
    List<HostedNode> children = new ArrayList<>();
    for (DomNode child : node().getChildren()) {
      HostedNode hosted = of(child);
      if (hosted != null) {
        children.add(hosted);
      }
    }
    return children;
  }

  private DomNode node() {
    return Page.node(identity);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof NodeAdapter adapter && identity.equals(adapter.identity);
  }

  @Override
  public final int hashCode() {
    return identity.hashCode();
  }

  @Override
  public final String toString() {
    return identity.toString();
  }

  static final class OfText extends NodeAdapter implements HostedNode.Text {
    private final DomText text;

    OfText(DomText text) {
      super(text);
      this.text = text;
    }

    @Override
    public String text() {
      return text.getData();
    }
  }

  static final class OfShadow extends NodeAdapter implements HostedNode.Shadow {
    private final ShadowRoot root;

    OfShadow(ShadowRoot root) {
      super(root);
      this.root = root;
    }

    @Override
    public HostedElement host() {
      return new ElementAdapter(root.host());
    }

    @Override
    public boolean delegatesFocus() {
      return root.delegatesFocus();
    }
  }
}
