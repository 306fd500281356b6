package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.FragmentSpec;

/** Children that go straight into the parent's node. */
final class FragmentFiber extends GroupFiber<FragmentSpec> {

  FragmentFiber(Fiber parent, FragmentSpec spec) {
    super(parent, FragmentSpec.class, spec);
  }

  @Override
  protected void render() {
    Children.reconcile(this, spec.children);
  }
}
