package dev.hookline.internal.node;

import org.jspecify.annotations.Nullable;

/** An element whose children were written as statements. */
public final class BlockElementSpec extends ElementSpec implements Block {
  /** Zero until it is asked for. Threads that race to fill it write the same value. */
  private int shape;

  public BlockElementSpec(
      String tag, @Nullable Object key, Binding[] bindings, NodeSpec[] children) {
    super(tag, key, bindings, children);
  }

  @Override
  public ElementSpec copy(Binding[] newBindings, NodeSpec[] newChildren) {
    return new BlockElementSpec(tag(), key, newBindings, newChildren);
  }

  @Override
  public int shape() {
    if (shape == 0) {
      shape = Shapes.including(this, children);
    }
    return shape;
  }

  @Override
  public boolean hasShape() {
    return shape != 0;
  }
}
