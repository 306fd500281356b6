package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.SuspendedScopes;
import dev.hookline.internal.node.NodeSpec;

/** Keeps its children's nodes out of the DOM while the render of a descendant is suspended. */
final class SuspendedSubtree extends GroupFiber<SuspendedSubtree.Spec> {
  private final SuspendedScopes suspended = new SuspendedScopes();

  /** As of the last patch, which is what the children's patches have to go by. */
  private boolean hiding;

  SuspendedSubtree(Fiber parent, Spec spec) {
    super(parent, Spec.class, spec);
  }

  static boolean isHiding(Fiber fiber) {
    return fiber instanceof SuspendedSubtree subtree && subtree.hiding;
  }

  /** Whether a fiber is off the page only until a suspended render completes. */
  static boolean hides(Fiber fiber) {
    for (Fiber above = fiber.parent; above != null; above = above.parent) {
      if (isHiding(above)) {
        return true;
      }
    }
    return false;
  }

  boolean isWaiting() {
    return suspended.any();
  }

  @Override
  protected void render() {
    Children.reconcile(this, spec.children);
  }

  @Override
  protected boolean descendantSuspended(Scope descendant) {
    suspended.add(descendant);
    return true;
  }

  @Override
  protected void patch() {
    if (hiding == isWaiting()) {
      return;
    }
    SharedSheets.of(this).invalidate();
    if (hiding) {
      hiding = false;
      Placement.place(this);
    } else {
      Placement.takeOut(this);
      hiding = true;
    }
    PortalFiber.followOwners(this);
  }

  static final class Spec extends NodeSpec {
    final NodeSpec[] children;

    Spec(NodeSpec[] children) {
      super(null);
      this.children = children;
    }
  }
}
