package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Reads;
import dev.hookline.internal.node.LiveSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.TextSpec;
import org.jspecify.annotations.Nullable;

/** Renders one supplier's value again when a signal changes, with no component involved. */
final class LiveFiber extends Fiber implements Instance {
  private final Reads reads = Reads.of(this);
  private LiveSpec spec;

  LiveFiber(Fiber parent, LiveSpec spec) {
    super(parent);
    this.spec = spec;
  }

  @Override
  public NodeSpec spec() {
    return spec;
  }

  @Override
  public boolean accepts(NodeSpec next) {
    return next instanceof LiveSpec;
  }

  @Override
  public void receive(NodeSpec next) {
    if (!spec.equals(next)) {
      spec = (LiveSpec) next;
      refresh();
    }
  }

  @Override
  protected void render() {
    Object value = reads.<@Nullable Object>track(() -> spec.supplier.get());
    boolean isText = value != null && !(value instanceof NodeSpec);
    Children.reconcile(this, isText ? new TextSpec(String.valueOf(value)) : NodeSpec.of(value));
  }

  @Override
  protected void patch() {
    Placement.placeIfMoved(this);
  }

  @Override
  protected void release(boolean outermost) {
    reads.close();
  }
}
