package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.SuspenseSpec;

/** Has two children: the content behind a {@link Veil}, and the fallback while that is drawn. */
final class SuspenseFiber extends Fiber implements Instance {
  private SuspenseSpec spec;
  private boolean fallingBack;

  SuspenseFiber(Fiber parent, SuspenseSpec spec) {
    super(parent);
    this.spec = spec;
  }

  @Override
  public NodeSpec spec() {
    return spec;
  }

  @Override
  public boolean accepts(NodeSpec next) {
    return next instanceof SuspenseSpec;
  }

  @Override
  public void receive(NodeSpec next) {
    spec = (SuspenseSpec) next;
    refresh();
  }

  @Override
  protected void render() {
    NodeSpec fallback = fallingBack ? spec.fallback : FragmentSpec.HOLE;
    Children.reconcile(this, new NodeSpec[] {new Veil.Spec(spec.children), fallback});
  }

  @Override
  protected void childrenRendered() {
    if (fallingBack != ((Veil) children()[0]).isWaiting()) {
      fallingBack = !fallingBack;
      invalidate();
    }
  }

  @Override
  protected void patch() {
    Placement.placeIfMoved(this);
  }
}
