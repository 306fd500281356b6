package dev.hookline.internal.dom;

import dev.hookline.html.Node;
import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Root;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps the content of one container in step with a node, as the whole tree of a root. */
public final class Mount {
  private final Container top;

  public Mount(Root root, Dom dom, Object container) {
    this(root, dom, container, List.of());
  }

  /** {@code components} are those that markup anywhere in the tree can name. */
  public Mount(Root root, Dom dom, Object container, List<? extends Node> components) {
    top =
        new Container(
            root, dom, container, components.stream().map(ComponentSpec.class::cast).toList());
    root.setTop(top);
    dom.watchOutside(() -> root.submit(top, this::recheckPlaces));
  }

  /** Has the root render {@code node} in place of the last one. Safe from any thread. */
  public void render(@Nullable Node node) {
    NodeSpec spec = NodeSpec.of(node);
    top.root.submit(top, () -> top.content = spec);
  }

  /**
   * A first render that adopts what the container holds. Where the markup shows more than suspended
   * renders can, it stays as it is until they complete.
   *
   * @param onMismatch hears of each difference, once it is corrected
   */
  public void hydrate(@Nullable Node node, DomReader reader, Consumer<String> onMismatch) {
    NodeSpec spec = NodeSpec.of(node);
    top.root.submit(
        top,
        () -> {
          if (!top.isNew()) {
            throw new IllegalStateException("Only the first render of a container can hydrate it.");
          }
          top.content = spec;
          top.reader = reader;
          top.onMismatch = onMismatch;
        });
  }

  /** Whether markup is still waiting to be adopted. Only for the root's scheduler. */
  public boolean isHydrating() {
    return top.reader != null;
  }

  static boolean isHydrating(Fiber fiber) {
    return fiber.root.top() instanceof Container container && container.reader != null;
  }

  /** The components whose render is waiting for a value. Only for the root's scheduler. */
  public List<Scope> suspended() {
    return top.suspended();
  }

  /**
   * Fills in the style sheets of a page that is not interactive, which needs them only at the end.
   */
  public void finish() {
    top.sheets.update(top);
  }

  /** Rare enough to be worth no bookkeeping: every component looks at its own element. */
  private void recheckPlaces() {
    top.forEach(
        fiber -> {
          if (fiber instanceof ComponentFiber component) {
            component.recheckPlace();
          }
        });
    PortalFiber.followOwners(top);
  }

  static final class Container extends NodeFiber {
    final List<ComponentSpec> uses;
    final SharedSheets sheets = new SharedSheets();
    private NodeSpec content = FragmentSpec.HOLE;
    private Consumer<String> onMismatch = mismatch -> {};

    /** Set until the commit that hydrates. */
    private @Nullable DomReader reader;

    /** Set during that commit. */
    private @Nullable Hydration hydration;

    private Container(Root root, Dom dom, Object node, List<ComponentSpec> uses) {
      super(root, dom, node);
      this.uses = uses;
    }

    private List<Scope> suspended() {
      List<Scope> scopes = new ArrayList<>();
      forEach(
          fiber -> {
            if (fiber instanceof Scope scope && scope.isSuspended()) {
              scopes.add(scope);
            }
          });
      return scopes;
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
    protected boolean isReadyToCommit() {
      return reader == null || !root.isSuspended() || pairWith(reader).mismatches().isEmpty();
    }

    @Override
    protected void beginCommit() {
      if (reader != null) {
        hydration = pairWith(reader);
        reader = null;
        hydration.adopt();
      }
    }

    @Override
    protected void patch() {
      Hydration done = hydration;
      if (done != null) {
        hydration = null;
        done.placeMissing();
        done.mismatches().forEach(onMismatch);
      } else if (isNew()) {
        Placement.fill(this);
      }
      if (dom.isInteractive()) {
        sheets.update(this);
      }
    }

    private Hydration pairWith(DomReader markup) {
      sheets.invalidate();
      sheets.update(this);
      return new Hydration(this, markup);
    }
  }
}
