package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Reads;
import dev.hookline.internal.node.LiveSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.TextSpec;
import org.jspecify.annotations.Nullable;

/** Renders one supplier's value again when a signal changes, with no component involved. */
final class LiveFiber extends GroupFiber<LiveSpec> {
  private final Reads reads = Reads.of(this);

  LiveFiber(Fiber parent, LiveSpec spec) {
    super(parent, LiveSpec.class, spec);
  }

  @Override
  protected void render() {
    Object value = reads.<@Nullable Object>track(() -> spec.supplier.get());
    boolean isText = value != null && !(value instanceof NodeSpec);
    Children.reconcile(this, isText ? new TextSpec(String.valueOf(value)) : NodeSpec.of(value));
  }

  @Override
  protected void release(boolean outermost) {
    reads.close();
  }
}
