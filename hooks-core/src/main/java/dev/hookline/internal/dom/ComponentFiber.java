package dev.hookline.internal.dom;

import dev.hookline.html.Element;
import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.ComponentType.Kind;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import java.util.Arrays;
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

  /** Whether what the parent sets on the element has changed, which needs no render. */
  private boolean hostStale = true;

  /** The children from the parent are left out while the boundary holds an error of theirs. */
  private boolean givenChildFailed;

  ComponentFiber(Fiber parent, ComponentSpec spec) {
    super(parent);
    this.type = spec.type;
    this.spec = spec;
    this.props = new PropValues(this, spec.values);
  }

  /** The component that is rendering on this thread, for a hook that needs one. */
  public static ComponentFiber current(String hook) {
    if (Scope.current(hook) instanceof ComponentFiber component) {
      return component;
    }
    throw new IllegalStateException(
        hook + " needs a component, but this hook runs by itself. Render it in a Component.");
  }

  /** This component's element or, for a hostless one, the element around it. Null until mounted. */
  public @Nullable Element host() {
    Fiber start = type.kind == Kind.HOSTLESS || children().length == 0 ? this : children()[0];
    for (Fiber fiber = start; fiber != null; fiber = fiber.parent) {
      if (fiber instanceof ElementFiber element) {
        return element.node == null ? null : element.handle();
      }
    }
    return null;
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
    spec = next;
    if (props.receive(next.values) || hostStale) {
      refresh();
    }
  }

  @Override
  protected void recoverFrom(Fiber source) {
    output = FragmentSpec.HOLE;
    hostStale = true;
    if (type.kind == Kind.HOSTLESS || children().length == 0) {
      discardChildren();
      return;
    }
    Fiber element = children()[0];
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
    Children.reconcile(this, type.kind == Kind.HOSTLESS ? output : hostSpec());
  }

  @Override
  protected void patch() {
    Placement.placeIfMoved(this);
  }

  private ElementSpec hostSpec() {
    givenChildFailed &= holdsError();
    NodeSpec[] given = givenChildFailed ? NodeSpec.NONE : spec.children;
    NodeSpec[] content = new NodeSpec[1 + given.length];
    content[0] =
        type.kind == Kind.LIGHT
            ? output
            : new ShadowFiber.Spec(output, type.kind == Kind.SHADOW_DELEGATING_FOCUS);
    System.arraycopy(given, 0, content, 1, given.length);
    Binding[] bindings = props.reflectInto(spec.bindings);
    return new ElementSpec(type.name, null, bindings, content);
  }
}
