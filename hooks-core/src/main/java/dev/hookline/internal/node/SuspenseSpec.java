package dev.hookline.internal.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Children, and what stands in for them while one is suspended. */
public class SuspenseSpec extends NodeSpec {
  public final NodeSpec fallback;
  public final NodeSpec[] children;

  public SuspenseSpec(NodeSpec fallback, NodeSpec[] children) {
    super(null);
    this.fallback = fallback;
    this.children = children;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof SuspenseSpec spec
        && fallback.equals(spec.fallback)
        && Arrays.equals(children, spec.children);
  }

  @Override
  public final int hashCode() {
    return Arrays.hashCode(children);
  }

  @Override
  public final String toString() {
    return joined(children);
  }
}
