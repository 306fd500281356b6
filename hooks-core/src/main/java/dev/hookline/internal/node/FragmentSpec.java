package dev.hookline.internal.node;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Children with no element around them. */
public class FragmentSpec extends NodeSpec {
  /** Stands for a null child. */
  public static final FragmentSpec HOLE = new FragmentSpec(null, NONE);

  public final NodeSpec[] children;

  public FragmentSpec(@Nullable Object key, NodeSpec[] children) {
    super(key);
    this.children = children;
  }

  /** A fragment of this kind and key, with other children. */
  public FragmentSpec withChildren(NodeSpec[] newChildren) {
    return new FragmentSpec(key, newChildren);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return Equality.holds(this, other);
  }

  @Override
  public final int hashCode() {
    return hash(Equality.HASHED_LEVELS);
  }

  @Override
  public final String toString() {
    return NodeText.of(this);
  }

  @Override
  final boolean matches(@Nullable Object other, Equality rest) {
    return other instanceof FragmentSpec spec
        && Objects.equals(key, spec.key)
        && rest.require(children, spec.children);
  }

  @Override
  final int hash(int levels) {
    return Equality.hash(children, levels);
  }
}
