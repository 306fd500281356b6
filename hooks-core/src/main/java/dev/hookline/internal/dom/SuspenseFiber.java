package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.SuspenseSpec;

/**
 * Has two children: the content, in a {@link SuspendedSubtree}, and the fallback while that is
 * hidden.
 */
final class SuspenseFiber extends GroupFiber<SuspenseSpec> {
  private boolean fallingBack;

  SuspenseFiber(Fiber parent, SuspenseSpec spec) {
    super(parent, SuspenseSpec.class, spec);
  }

  @Override
  protected void render() {
    NodeSpec fallback = fallingBack ? spec.fallback : FragmentSpec.HOLE;
    Children.reconcile(
        this, new NodeSpec[] {new SuspendedSubtree.Spec(spec.content.children), fallback});
  }

  @Override
  protected void childrenRendered() {
    if (fallingBack != ((SuspendedSubtree) children()[0]).isWaiting()) {
      fallingBack = !fallingBack;
      invalidate();
    }
  }
}
