package dev.hookline.internal.node;

import dev.hookline.internal.engine.Lint;
import dev.hookline.internal.node.Binding.Kind;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What elements and components share: a name, bindings and children. */
public abstract class TagSpec extends NodeSpec {
  public final Binding[] bindings;
  public final NodeSpec[] children;

  protected TagSpec(@Nullable Object key, Binding[] bindings, NodeSpec[] children) {
    super(key);
    this.bindings = bindings;
    this.children = children;
  }

  public abstract String tag();

  /** A copy of this node with one more binding. */
  public final TagSpec bind(Kind kind, Object name, @Nullable Object value) {
    return copy(Binding.with(bindings, kind, name, value), children);
  }

  /** A node of this kind and key, with other content. */
  public abstract TagSpec copy(Binding[] newBindings, NodeSpec[] newChildren);

  /** Lets stricter mode find the line that makes this node. */
  final void noteMade() {
    Lint lint = Lint.ofRender();
    if (lint != null) {
      lint.made(this);
    }
  }

  final boolean hasContentOf(TagSpec other, Equality rest) {
    return Objects.equals(key, other.key)
        && Arrays.equals(bindings, other.bindings)
        && rest.require(children, other.children);
  }

  @Override
  public String toString() {
    return NodeText.of(this);
  }
}
