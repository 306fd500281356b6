package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.PortalSpec;
import org.jspecify.annotations.Nullable;

/**
 * Puts its children into a node that it shares with other portals. They follow an empty text of its
 * own, which keeps its place while it has nothing to show.
 */
final class PortalFiber extends NodeFiber implements Instance {
  private PortalSpec spec;
  private @Nullable Object marker;
  private boolean shown;

  PortalFiber(Fiber parent, PortalSpec spec) {
    super(parent);
    this.spec = spec;
  }

  /** Shows or hides the portals below a fiber whose own nodes have entered or left the page. */
  static void followOwners(Fiber top) {
    top.forEach(
        fiber -> {
          if (fiber instanceof PortalFiber portal && portal.marker != null) {
            portal.followOwner();
          }
        });
  }

  @Override
  public NodeSpec spec() {
    return spec;
  }

  @Override
  public boolean accepts(NodeSpec next) {
    return next instanceof PortalSpec;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Comparing by value would cost as much as the render.
  public void receive(NodeSpec next) {
    if (next != spec) {
      spec = (PortalSpec) next;
      refresh();
    }
  }

  @Override
  boolean isChildNode() {
    return false;
  }

  @Override
  boolean showsChildren() {
    return shown;
  }

  @Override
  @Nullable Object beforeChildren() {
    return marker;
  }

  @Override
  protected boolean keepsChildrenElsewhere() {
    return true;
  }

  @Override
  protected void render() {
    // A server's markup may be a part of a page, which has no body to add to.
    Children.reconcile(this, dom.isInteractive() ? spec.children : NodeSpec.NONE);
  }

  @Override
  protected void patch() {
    if (isNew() && dom.isInteractive()) {
      reservePlace();
      followOwner();
    }
  }

  @Override
  protected void release(boolean outermost) {
    if (marker != null) {
      dom.remove(marker);
    }
  }

  /** Inner portals are patched first, but belong after the outer ones that they open from. */
  private void reservePlace() {
    if (marker != null) {
      return;
    }
    for (Fiber above = parent; above != null; above = above.parent) {
      if (above instanceof PortalFiber outer) {
        outer.reservePlace();
        break;
      }
    }
    node = dom.portalParent();
    marker = dom.createText("");
    dom.insert(node, marker, dom.lastChild(node));
  }

  private void followOwner() {
    boolean wanted = !SuspendedSubtree.hides(this) && isOwnerInPage();
    if (wanted == shown) {
      return;
    }
    shown = wanted;
    if (shown) {
      Placement.fill(this);
    } else {
      for (Fiber child : children()) {
        Placement.takeOut(child);
      }
    }
  }

  private boolean isOwnerInPage() {
    return !(scope() instanceof ComponentFiber owner) || owner.isConnected();
  }
}
