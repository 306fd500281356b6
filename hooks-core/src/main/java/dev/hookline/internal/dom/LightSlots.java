package dev.hookline.internal.dom;

import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.Binding.Kind;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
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
    if (node instanceof ElementSpec slot && slot.tag().equals("slot")) {
      NodeSpec[] assigned = filled.add(nameOf(slot)) ? assigned(given, slot) : null;
      return assigned == null
          ? new FragmentSpec(slot.key, fillAll(slot.children))
          : new Assigned(slot.key, assigned);
    }
    if (node instanceof TagSpec tag) {
      NodeSpec[] children = fillAll(tag.children);
      return children == tag.children ? node : tag.copy(tag.bindings, children);
    }
    if (node instanceof FragmentSpec fragment) {
      NodeSpec[] children = fillAll(fragment.children);
      return children == fragment.children ? node : fragment.withChildren(children);
    }
    if (node instanceof SuspenseSpec suspense) {
      return new SuspenseSpec(fill(suspense.fallback), fillAll(suspense.content.children));
    }
    return node;
  }

  @SuppressWarnings("ReferenceEquality")
  private NodeSpec[] fillAll(NodeSpec[] nodes) {
    NodeSpec[] result = nodes;
    for (int i = 0; i < nodes.length; i++) {
      NodeSpec next = fill(nodes[i]);
      if (next != nodes[i]) {
        result = result == nodes ? nodes.clone() : result;
        result[i] = next;
      }
    }
    return result;
  }

  /** Others' children become holes, which keeps positions and keys as they are. Null for none. */
  private static NodeSpec @Nullable [] assigned(NodeSpec[] nodes, ElementSpec slot) {
    NodeSpec[] kept = new NodeSpec[nodes.length];
    boolean any = false;
    for (int i = 0; i < nodes.length; i++) {
      NodeSpec mine = assigned(nodes[i], slot);
      any |= mine != null;
      kept[i] = NodeSpec.of(mine);
    }
    return any ? kept : null;
  }

  private static @Nullable NodeSpec assigned(NodeSpec node, ElementSpec slot) {
    if (node instanceof FragmentSpec fragment) {
      NodeSpec[] children = assigned(fragment.children, slot);
      return children == null ? null : fragment.withChildren(children);
    }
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
