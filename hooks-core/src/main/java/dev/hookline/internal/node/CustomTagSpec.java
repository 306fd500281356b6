package dev.hookline.internal.node;

import org.jspecify.annotations.Nullable;

/** A custom element in markup. Where it is mounted decides which component it is, if any. */
public final class CustomTagSpec extends ElementSpec {
  public CustomTagSpec(String tag, @Nullable Object key, Binding[] bindings, NodeSpec[] children) {
    super(tag, key, bindings, children);
  }

  @Override
  public ElementSpec copy(Binding[] newBindings, NodeSpec[] newChildren) {
    return new CustomTagSpec(tag(), key, newBindings, newChildren);
  }
}
