package dev.hookline.internal.node;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Children that are shown at the end of the page's body, wherever this node stands. */
public class PortalSpec extends NodeSpec {
  public final NodeSpec[] children;

  public PortalSpec(@Nullable Object key, NodeSpec[] children) {
    super(key);
    this.children = children;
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
    return other instanceof PortalSpec spec
        && Objects.equals(key, spec.key)
        && rest.require(children, spec.children);
  }

  @Override
  final int hash(int levels) {
    return Equality.hash(children, levels);
  }
}
