package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.Binding.Kind;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.PortalSpec;
import dev.hookline.internal.node.Specs;
import dev.hookline.internal.node.SuspenseSpec;
import dev.hookline.internal.node.TagSpec;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Slots for a component with no shadow root. Each {@code slot} node in its output is replaced by
 * the children whose {@code slot} attribute matches its name, or else by its own content. Those
 * children take on the slot's attributes and listeners.
 */
final class LightSlots {
  private final NodeSpec[] given;
  private final Set<String> filled = new HashSet<>();

  LightSlots(NodeSpec[] given) {
    this.given = given;
  }

  static String nameOf(TagSpec slot) {
    return Objects.requireNonNullElse(Specs.attribute(slot.bindings, "name"), "");
  }

  static String slotOf(TagSpec child) {
    return Objects.requireNonNullElse(Specs.attribute(child.bindings, "slot"), "");
  }

  static boolean hasElement(TagSpec node) {
    return !(node instanceof ComponentSpec component)
        || component.type.kind != ComponentType.Kind.HOSTLESS;
  }

  /** Whether {@link #fill} has met a slot. */
  boolean hasSlots() {
    return !filled.isEmpty();
  }

  /** The same node where it has no slot in it, so that the reconciler can skip it. */
  NodeSpec fill(NodeSpec node) {
    return fill(node, 0);
  }

  /** Takes one stack frame for a level. What lies past the limit is refused when it is mounted. */
  @SuppressWarnings("ReferenceEquality")
  private NodeSpec fill(NodeSpec node, int depth) {
    NodeSpec assigned = assignedTo(node);
    if (assigned != null) {
      return assigned;
    }
    NodeSpec[] parts = depth > Fiber.MAX_DEPTH ? NodeSpec.NONE : partsOf(node);
    NodeSpec[] result = parts;
    for (int i = 0; i < parts.length; i++) {
      NodeSpec next = fill(parts[i], depth + 1);
      if (next != parts[i]) {
        result = result == parts ? parts.clone() : result;
        result[i] = next;
      }
    }
    return result == parts && !isSlot(node) ? node : withParts(node, result);
  }

  /** Null unless the node is the first slot of its name, and has been given children. */
  private @Nullable NodeSpec assignedTo(NodeSpec node) {
    if (!isSlot(node) || !filled.add(nameOf((TagSpec) node))) {
      return null;
    }
    NodeSpec[] assigned = assigned(given, (ElementSpec) node);
    return assigned == null ? null : new Assigned(node.key, assigned);
  }

  private static boolean isSlot(NodeSpec node) {
    return node instanceof ElementSpec element && element.tag().equals("slot");
  }

  private static NodeSpec[] partsOf(NodeSpec node) {
    if (node instanceof TagSpec tag) {
      return tag.children;
    }
    if (node instanceof FragmentSpec fragment) {
      return fragment.children;
    }
    if (node instanceof PortalSpec portal) {
      return portal.children;
    }
    return node instanceof SuspenseSpec suspense ? suspense.parts() : NodeSpec.NONE;
  }

  private static NodeSpec withParts(NodeSpec node, NodeSpec[] parts) {
    if (node instanceof TagSpec tag) {
      return isSlot(tag) ? new FragmentSpec(tag.key, parts) : tag.copy(tag.bindings, parts);
    }
    if (node instanceof PortalSpec) {
      return new PortalSpec(node.key, parts);
    }
    return node instanceof FragmentSpec fragment
        ? fragment.withChildren(parts)
        : new SuspenseSpec(parts[0], ((FragmentSpec) parts[1]).children);
  }

  /** Others' children become holes, which keeps positions and keys as they are. Null for none. */
  private static NodeSpec @Nullable [] assigned(NodeSpec[] nodes, ElementSpec slot) {
    NodeSpec[] kept = new NodeSpec[nodes.length];
    boolean any = false;
    for (int i = 0; i < nodes.length; i++) {
      NodeSpec mine;
      if (nodes[i] instanceof FragmentSpec fragment) {
        NodeSpec[] children = assigned(fragment.children, slot);
        mine = children == null ? null : fragment.withChildren(children);
      } else {
        mine = assigned(nodes[i], slot);
      }
      any |= mine != null;
      kept[i] = NodeSpec.of(mine);
    }
    return any ? kept : null;
  }

  private static @Nullable NodeSpec assigned(NodeSpec node, ElementSpec slot) {
    if (node instanceof TagSpec tag && hasElement(tag)) {
      return slotOf(tag).equals(nameOf(slot))
          ? tag.copy(Specs.merge(passedOn(slot), tag.bindings), tag.children)
          : null;
    }
    return nameOf(slot).isEmpty() ? node : null;
  }

  /** The given children that stand in the place of one slot. */
  static final class Assigned extends FragmentSpec {
    Assigned(@Nullable Object key, NodeSpec[] children) {
      super(key, children);
    }
  }

  private static Binding[] passedOn(ElementSpec slot) {
    return Arrays.stream(slot.bindings)
        .filter(binding -> binding.kind() != Kind.ATTRIBUTE || !binding.name().equals("name"))
        .toArray(Binding[]::new);
  }
}
