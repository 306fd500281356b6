package dev.hookline.internal.dom;

import dev.hookline.html.Element;
import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.ComponentType.Kind;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mounted component. A named one has its element as its only child fiber, so that the children
 * given to it are its descendants too, within reach of its context and its boundary.
 */
public final class ComponentFiber extends Scope implements Instance {
  public final ComponentType type;
  public final PropValues props;

  private ComponentSpec spec;
  private NodeSpec output = FragmentSpec.HOLE;
  private @Nullable Object result;
  private @Nullable Lifecycle lifecycle;
  private boolean shown;

  /** Whether what the parent sets on the element has changed, which needs no render. */
  private boolean hostStale = true;

  /** The children from the parent are left out while the boundary holds an error of theirs. */
  private boolean givenChildFailed;

  ComponentFiber(Fiber parent, ComponentSpec spec) {
    super(parent);
    this.type = spec.type;
    this.spec = spec;
    this.props = new PropValues(this, spec);
  }

  /** The component that has called a hook which needs one. */
  public static ComponentFiber of(Scope scope) {
    if (scope instanceof ComponentFiber component) {
      return component;
    }
    throw new IllegalStateException(
        scope.calledHook()
            + " needs a component, but this hook runs by itself. Render it in a Component.");
  }

  /** This component's element or, for a hostless one, the element around it. Null until mounted. */
  public @Nullable Handle host() {
    Fiber start = type.kind == Kind.HOSTLESS ? this : element();
    for (Fiber fiber = start; fiber != null; fiber = fiber.parent) {
      if (fiber instanceof NodeFiber holder && !(fiber instanceof ShadowFiber)) {
        return holder.node == null || !holder.dom.isInteractive()
            ? null
            : holder.dom.handle(holder.node);
      }
    }
    return null;
  }

  /** The window around the page that it is on. */
  public Browser browser() {
    return NodeFiber.above(this).dom.browser();
  }

  /** Whether this render has to agree with markup from a server, which knew no window. */
  public boolean isHydrating() {
    return Mount.isHydrating(this);
  }

  /** Whether what it renders goes straight into the shadow root of {@link #host}. */
  public boolean rendersIntoShadow() {
    return type.kind == Kind.HOSTLESS
        ? NodeFiber.above(this) instanceof ShadowFiber
        : type.kind != Kind.LIGHT;
  }

  /** The elements that the parent gave it, wherever it has put them. */
  public List<Element> givenElements() {
    Handle host = host();
    if (host == null || type.kind == Kind.HOSTLESS) {
      return List.of();
    }
    if (type.kind != Kind.LIGHT) {
      return host.childElements();
    }
    return GivenElements.of(Objects.requireNonNull(element()));
  }

  public synchronized Lifecycle lifecycle() {
    if (lifecycle == null) {
      lifecycle = new Lifecycle(this);
      if (shown) {
        lifecycle.ready.complete(null);
      }
      if (isGone()) {
        lifecycle.released();
      }
    }
    return lifecycle;
  }

  /** Something other than the reconciler has moved nodes, perhaps this component's. */
  void recheckPlace() {
    Handle host = host();
    if (host != null) {
      setConnected(host.isConnected() || (SuspendedSubtree.hides(this) && isOwnerConnected()));
    }
    if (lifecycle != null) {
      invalidate();
    }
  }

  @Override
  public NodeSpec spec() {
    return spec;
  }

  @Override
  public boolean accepts(NodeSpec next) {
    return next instanceof ComponentSpec component && component.type == type;
  }

  @Override
  public void receive(NodeSpec node) {
    ComponentSpec next = (ComponentSpec) node;
    hostStale |= next.children != spec.children || !Arrays.equals(next.bindings, spec.bindings);
    // An equal node is dropped, which spares the collector a write for each row of a long list.
    if (props.receive(next) || hostStale) {
      spec = next;
      refresh();
    }
  }

  @Override
  protected void recoverFrom(Fiber source) {
    output = FragmentSpec.HOLE;
    hostStale = true;
    ElementFiber element = element();
    if (element == null) {
      discardChildren();
      return;
    }
    for (Fiber fiber = source; fiber != null; fiber = fiber.parent) {
      givenChildFailed |= fiber.parent == element && fiber.index() > 0;
    }
    element.discardChildren();
  }

  @Override
  public String describe() {
    return type.toString();
  }

  @Override
  protected boolean takeProps() {
    return props.take();
  }

  @Override
  protected void body() {
    result = type.render.get();
  }

  @Override
  protected void render() {
    if (run()) {
      output = NodeSpec.of(result);
    } else if (!hostStale) {
      return;
    }
    hostStale = false;
    if (type.kind == Kind.HOSTLESS) {
      Children.reconcile(this, output);
    } else {
      givenChildFailed &= holdsError();
      NodeSpec[] given = givenChildFailed ? NodeSpec.NONE : spec.children;
      Children.reconcile(this, HostSpec.of(type, output, props.reflectInto(spec.bindings), given));
    }
  }

  @Override
  protected void patch() {
    Placement.placeIfMoved(this);
    Handle host = isNew() && type.kind != Kind.HOSTLESS ? host() : null;
    if (host != null) {
      host.upgrade(this);
    }
    shown |= isUncommitted();
    if (lifecycle != null) {
      lifecycle.patched();
    }
  }

  @Override
  protected void release(boolean outermost) {
    // The element may be kept, by a test or as the last one under the pointer.
    Handle host = type.kind == Kind.HOSTLESS ? null : host();
    if (host != null) {
      host.upgrade(null);
    }
    if (lifecycle != null) {
      lifecycle.released();
    }
  }

  private @Nullable ElementFiber element() {
    return type.kind == Kind.HOSTLESS || children().length == 0
        ? null
        : (ElementFiber) children()[0];
  }
}
