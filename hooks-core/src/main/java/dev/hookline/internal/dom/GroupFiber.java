package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.NodeSpec;

/** A fiber with no node of its own, whose children go straight into the parent's. */
abstract class GroupFiber<S extends NodeSpec> extends Fiber implements Instance {
  private final Class<S> type;
  S spec;

  GroupFiber(Fiber parent, Class<S> type, S spec) {
    super(parent);
    this.type = type;
    this.spec = spec;
  }

  @Override
  public final NodeSpec spec() {
    return spec;
  }

  @Override
  public final boolean accepts(NodeSpec next) {
    return type.isInstance(next);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Comparing by value would cost as much as the render.
  public void receive(NodeSpec next) {
    if (next != spec) {
      spec = type.cast(next);
      refresh();
    }
  }

  @Override
  protected void patch() {
    Placement.placeIfMoved(this);
  }
}
