package dev.hookline.internal.node;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Children with no element around them, which are equal if they are also shown in one way. */
public abstract class GroupSpec extends NodeSpec {
  public final NodeSpec[] children;

  GroupSpec(@Nullable Object key, NodeSpec[] children) {
    super(key);
    this.children = children;
  }

  abstract boolean isSameKind(GroupSpec other);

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
    return other instanceof GroupSpec spec
        && isSameKind(spec)
        && Objects.equals(key, spec.key)
        && rest.require(children, spec.children);
  }

  @Override
  final int hash(int levels) {
    return Equality.hash(children, levels);
  }
}
