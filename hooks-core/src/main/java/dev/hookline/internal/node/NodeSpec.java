package dev.hookline.internal.node;

import org.jspecify.annotations.Nullable;

/** The base of every node. */
public abstract class NodeSpec {
  public static final NodeSpec[] NONE = {};

  /** Tells it from its siblings across renders, or null to go by position. */
  public final @Nullable Object key;

  protected NodeSpec(@Nullable Object key) {
    this.key = key;
  }

  /** The spec behind a public node. Null becomes a hole, which keeps later siblings in place. */
  public static NodeSpec of(@Nullable Object node) {
    if (node instanceof NodeSpec spec) {
      return spec;
    }
    if (node == null) {
      return FragmentSpec.HOLE;
    }
    throw new IllegalArgumentException(
        node.getClass().getName() + " is not one of Hookline's nodes. Build nodes with Html.");
  }

  public static NodeSpec[] allOf(@Nullable Object @Nullable [] nodes) {
    if (nodes == null || nodes.length == 0) {
      return NONE;
    }
    NodeSpec[] specs = new NodeSpec[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      specs[i] = of(nodes[i]);
    }
    return specs;
  }

  /** As {@code equals}, except that the nodes within this one are left to {@code rest}. */
  boolean matches(@Nullable Object other, Equality rest) {
    return equals(other);
  }

  /** As {@code hashCode}, of this node and so many levels within it. */
  int hash(int levels) {
    return hashCode();
  }
}
