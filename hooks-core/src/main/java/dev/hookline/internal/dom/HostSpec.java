package dev.hookline.internal.dom;

import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.ComponentType.Kind;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.Specs;

/** Builds the node for a named component's element from its output and its parent's node. */
final class HostSpec {
  private HostSpec() {}

  /** The first child is the component's own content; any others are those given to it. */
  static ElementSpec of(ComponentType type, NodeSpec output, Binding[] bindings, NodeSpec[] given) {
    NodeSpec own = output;
    Binding[] all = bindings;
    if (output instanceof ElementSpec host && host.tag().equals(ElementSpec.HOST)) {
      own = new FragmentSpec(null, host.children);
      all = Specs.merge(host.bindings, bindings);
    }
    NodeSpec[] rest = given;
    if (type.kind == Kind.LIGHT) {
      LightSlots slots = new LightSlots(given);
      own = StyledFiber.around(slots.fill(own), type.styles, /* shared= */ true);
      rest = slots.hasSlots() ? NodeSpec.NONE : given;
    } else {
      own =
          new ShadowFiber.Spec(
              StyledFiber.around(own, type.styles, /* shared= */ false),
              type.kind == Kind.SHADOW_DELEGATING_FOCUS);
    }
    NodeSpec[] content = new NodeSpec[1 + rest.length];
    content[0] = own;
    System.arraycopy(rest, 0, content, 1, rest.length);
    return new ElementSpec(type.name, null, all, content);
  }
}
