package dev.hookline.internal.node;

import org.jspecify.annotations.Nullable;

/** Children that are shown at the end of the page's body, wherever this node stands. */
public class PortalSpec extends GroupSpec {
  public PortalSpec(@Nullable Object key, NodeSpec[] children) {
    super(key, children);
  }

  @Override
  final boolean isSameKind(GroupSpec other) {
    return other instanceof PortalSpec;
  }
}
