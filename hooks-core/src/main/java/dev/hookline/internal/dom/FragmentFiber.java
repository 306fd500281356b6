package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;

/** Children that go straight into the parent's node. */
final class FragmentFiber extends Fiber implements Instance {
  private FragmentSpec spec;

  FragmentFiber(Fiber parent, FragmentSpec spec) {
    super(parent);
    this.spec = spec;
  }

  @Override
  public NodeSpec spec() {
    return spec;
  }

  @Override
  public boolean accepts(NodeSpec next) {
    return next instanceof FragmentSpec;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Comparing by value would cost as much as the render.
  public void receive(NodeSpec next) {
    if (next != spec) {
      spec = (FragmentSpec) next;
      refresh();
    }
  }

  @Override
  protected void render() {
    Children.reconcile(this, spec.children);
  }

  @Override
  protected void patch() {
    Placement.placeIfMoved(this);
  }
}
