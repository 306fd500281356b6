package dev.hookline.internal.node;

import org.jspecify.annotations.Nullable;

/** Children that are shown where this node stands. */
public class FragmentSpec extends GroupSpec {
  /** Stands for a null child. */
  public static final FragmentSpec HOLE = new FragmentSpec(null, NONE);

  public FragmentSpec(@Nullable Object key, NodeSpec[] children) {
    super(key, children);
  }

  /** A fragment of this kind and key, with other children. */
  public FragmentSpec withChildren(NodeSpec[] newChildren) {
    return new FragmentSpec(key, newChildren);
  }

  @Override
  final boolean isSameKind(GroupSpec other) {
    return other instanceof FragmentSpec;
  }
}
