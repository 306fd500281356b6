package dev.hookline.internal.node;

import org.jspecify.annotations.Nullable;

/** A fragment whose children were written as statements. */
public non-sealed class BlockFragmentSpec extends FragmentSpec implements Block {
  /** Stands for the place in the source that added this fragment, if that is known. */
  public final @Nullable Class<?> site;

  /** Zero until it is asked for. Threads that race to fill it write the same value. */
  private int shape;

  public BlockFragmentSpec(@Nullable Object key, @Nullable Class<?> site, NodeSpec[] children) {
    super(key, children);
    this.site = site;
  }

  /**
   * The key of the one node that a fragment without a key wraps, as in {@code html { li { key(id) }
   * }}, or else null. It is only a hint, since the next render may give that node a sibling.
   */
  public static @Nullable Object innerKey(NodeSpec node) {
    NodeSpec inner = node;
    while (inner.key == null
        && inner instanceof BlockFragmentSpec fragment
        && fragment.children.length == 1) {
      inner = fragment.children[0];
    }
    return node.key == null ? inner.key : null;
  }

  @Override
  public final FragmentSpec withChildren(NodeSpec[] newChildren) {
    return new BlockFragmentSpec(key, site, newChildren);
  }

  @Override
  public final int shape() {
    if (shape == 0) {
      shape = Shapes.including(this, children);
    }
    return shape;
  }

  @Override
  public final boolean hasShape() {
    return shape != 0;
  }
}
