package dev.hookline.internal.node;

import org.jspecify.annotations.Nullable;

/** Some content, and what is shown in its place while a render within it is suspended. */
public class SuspenseSpec extends NodeSpec {
  public final NodeSpec fallback;
  public final FragmentSpec content;

  public SuspenseSpec(NodeSpec fallback, NodeSpec[] children) {
    super(null);
    this.fallback = fallback;
    this.content = new FragmentSpec(null, children);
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
    return other instanceof SuspenseSpec spec && rest.require(parts(), spec.parts());
  }

  @Override
  final int hash(int levels) {
    return Equality.hash(parts(), levels);
  }

  /** The fallback and the content. */
  public final NodeSpec[] parts() {
    return new NodeSpec[] {fallback, content};
  }
}
