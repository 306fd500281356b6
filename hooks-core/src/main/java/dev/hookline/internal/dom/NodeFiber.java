package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Root;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A fiber that has a DOM node, from its first commit on. */
abstract class NodeFiber extends Fiber {
  final Dom dom;
  @Nullable Object node;

  NodeFiber(Root root, Dom dom, Object node) {
    super(root);
    this.dom = dom;
    this.node = node;
  }

  NodeFiber(Fiber parent) {
    super(parent);
    this.dom = atOrAbove(parent).dom;
  }

  /** The fiber whose node is the DOM parent of the nodes of {@code fiber}. */
  static NodeFiber above(Fiber fiber) {
    return atOrAbove(Objects.requireNonNull(fiber.parent));
  }

  private static NodeFiber atOrAbove(Fiber fiber) {
    Fiber holder = fiber;
    while (!(holder instanceof NodeFiber)) {
      holder = Objects.requireNonNull(holder.parent);
    }
    return (NodeFiber) holder;
  }

  final Object node() {
    return Objects.requireNonNull(node);
  }

  /** Whether its node is a child of the node above, which a shadow root is not. */
  boolean isChildNode() {
    return true;
  }

  /** Whether the nodes of its children belong in its node now. */
  boolean showsChildren() {
    return true;
  }

  /** The node that those of its children come after, or null if they come first. */
  @Nullable Object beforeChildren() {
    return null;
  }

  /** Whether elements made inside it are SVG. */
  boolean holdsSvg() {
    return false;
  }

  @Override
  protected boolean holdsChildren() {
    return isChildNode();
  }

  @Override
  protected void release(boolean outermost) {
    if (outermost && node != null && isChildNode()) {
      dom.remove(node);
    }
  }
}
