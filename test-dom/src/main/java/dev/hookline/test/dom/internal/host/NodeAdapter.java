package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import dev.hookline.test.dom.internal.tree.TreeText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows one of the page's nodes as a {@link HostedNode}. */
abstract class NodeAdapter {

  private final TreeNode node;

  NodeAdapter(TreeNode node) {
    this.node = node;
  }

  /** Gives null for what hosts do not see, such as a comment or the document. */
  static @Nullable HostedNode of(@Nullable TreeNode node) {
    if (node instanceof TreeElement element) {
      return new ElementAdapter(element);
    }
    if (node instanceof TreeText text) {
      return new OfText(text);
    }
    return node instanceof ShadowRoot root ? new OfShadow(root) : null;
  }

  public final @Nullable HostedNode parent() {
    return of(node.parentNode());
  }

  public final @Nullable HostedNode previousSibling() {
    for (TreeNode at = node.previousSibling(); at != null; at = at.previousSibling()) {
      HostedNode sibling = of(at);
      if (sibling != null) {
        return sibling;
      }
    }
    return null;
  }

  public final List<HostedNode> children() {
    List<HostedNode> children = new ArrayList<>();
    for (TreeNode child : node.children()) {
      HostedNode hosted = of(child);
      if (hosted != null) {
        children.add(hosted);
      }
    }
    return children;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof NodeAdapter adapter && node.equals(adapter.node);
  }

  @Override
  public final int hashCode() {
    return node.hashCode();
  }

  @Override
  public final String toString() {
    return node.toString();
  }

  static final class OfText extends NodeAdapter implements HostedNode.Text {
    private final TreeText text;

    OfText(TreeText text) {
      super(text);
      this.text = text;
    }

    @Override
    public String text() {
      return text.text();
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
