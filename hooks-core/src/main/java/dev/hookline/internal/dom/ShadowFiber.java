package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.NodeSpec;

/** A component's shadow root: the first child fiber of its element, before the light children. */
final class ShadowFiber extends NodeFiber implements Instance {
  private Spec spec;

  ShadowFiber(Fiber parent, Spec spec) {
    super(parent);
    this.spec = spec;
  }

  /** Called by the element once it exists, which is after this fiber's children do. */
  void attach(Object host) {
    node = dom.attachShadow(host, spec.delegatesFocus);
    Placement.fill(this);
  }

  @Override
  public NodeSpec spec() {
    return spec;
  }

  @Override
  public boolean accepts(NodeSpec next) {
    return next instanceof Spec;
  }

  @Override
  public void receive(NodeSpec next) {
    spec = (Spec) next;
    refresh();
  }

  @Override
  boolean isChildNode() {
    return false;
  }

  @Override
  protected void render() {
    Children.reconcile(this, spec.content);
  }

  static final class Spec extends NodeSpec {
    final NodeSpec content;
    final boolean delegatesFocus;

    Spec(NodeSpec content, boolean delegatesFocus) {
      super(null);
      this.content = content;
      this.delegatesFocus = delegatesFocus;
    }
  }
}
