package dev.hookline.internal.dom;

import dev.hookline.html.Node;
import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Root;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import org.jspecify.annotations.Nullable;

/** Keeps the content of one container in step with a node, as the whole tree of a root. */
public final class Mount {
  private final Container top;

  public Mount(Root root, Dom dom, Object container) {
    top = new Container(root, dom, container);
    root.setTop(top);
    dom.watchOutside(() -> root.submit(top, () -> top.forEach(Mount::recheck)));
  }

  /** Has the root render {@code node} in place of the last one. Safe from any thread. */
  public void render(@Nullable Node node) {
    NodeSpec spec = NodeSpec.of(node);
    top.root.submit(top, () -> top.content = spec);
  }

  /** Rare enough to be worth no bookkeeping: every component looks at its own element. */
  private static void recheck(Fiber fiber) {
    if (fiber instanceof ComponentFiber component) {
      component.recheckPlace();
    }
  }

  private static final class Container extends NodeFiber {
    NodeSpec content = FragmentSpec.HOLE;

    Container(Root root, Dom dom, Object node) {
      super(root, dom, node);
    }

    /** The container is the host's: it stays when its content goes. */
    @Override
    boolean isChildNode() {
      return false;
    }

    @Override
    protected void render() {
      Children.reconcile(this, content);
    }

    @Override
    protected void patch() {
      if (isNew()) {
        Placement.fill(this);
      }
    }
  }
}
