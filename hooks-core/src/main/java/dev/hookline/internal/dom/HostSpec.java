package dev.hookline.internal.dom;

import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.ComponentType.Kind;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.Specs;
import dev.hookline.internal.node.TextSpec;
import java.util.stream.Collectors;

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
      own = withStyles(type, slots.fill(own));
      rest = slots.hasSlots() ? NodeSpec.NONE : given;
    } else {
      own = new ShadowFiber.Spec(withStyles(type, own), type.kind == Kind.SHADOW_DELEGATING_FOCUS);
    }
    NodeSpec[] content = new NodeSpec[1 + rest.length];
    content[0] = own;
    System.arraycopy(rest, 0, content, 1, rest.length);
    return new ElementSpec(type.name, null, all, content);
  }

  /** The style element comes first, so that streamed markup is never shown unstyled. */
  private static NodeSpec withStyles(ComponentType type, NodeSpec content) {
    if (type.styles.isEmpty()) {
      return content;
    }
    String css =
        type.styles.size() == 1
            ? type.styles.get(0).cssFor(content)
            : type.styles.stream()
                .map(styling -> styling.cssFor(content))
                .collect(Collectors.joining("\n"));
    NodeSpec style =
        new ElementSpec("style", null, Binding.NONE, new NodeSpec[] {new TextSpec(css)});
    return new FragmentSpec(null, new NodeSpec[] {style, content});
  }
}
