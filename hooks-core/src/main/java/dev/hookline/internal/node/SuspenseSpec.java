package dev.hookline.internal.node;

import java.util.Objects;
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
    return other instanceof SuspenseSpec spec
        && fallback.equals(spec.fallback)
        && content.equals(spec.content);
  }

  @Override
  public final int hashCode() {
    return Objects.hash(fallback, content);
  }

  @Override
  public final String toString() {
    return content.toString();
  }
}
