package dev.hookline.internal.dom;

import dev.hookline.html.Tag;
import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.Binding.Kind;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.CustomTagSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.PropSpec;
import dev.hookline.internal.node.Specs;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns custom tags in markup into the components that are listed nearest above them. */
final class UsedComponents {
  private UsedComponents() {}

  static NodeSpec[] resolve(Fiber parent, NodeSpec[] nodes) {
    NodeSpec[] resolved = nodes;
    for (int i = 0; i < nodes.length; i++) {
      if (nodes[i] instanceof CustomTagSpec) {
        resolved = resolved == nodes ? nodes.clone() : resolved;
        resolved[i] = resolve(parent, nodes[i]);
      }
    }
    return resolved;
  }

  /** A tag that nothing lists stays an element, which some script may define. */
  static NodeSpec resolve(Fiber parent, NodeSpec node) {
    if (node instanceof CustomTagSpec tag) {
      for (Fiber fiber = parent; fiber != null; fiber = fiber.parent) {
        for (ComponentSpec component : listedBy(fiber)) {
          if (component.tag().equals(tag.tag())) {
            return use(component, tag);
          }
        }
      }
    }
    return node;
  }

  private static List<ComponentSpec> listedBy(Fiber fiber) {
    if (fiber instanceof ComponentFiber component) {
      return component.type.uses;
    }
    return fiber instanceof Mount.Container top ? top.uses : List.of();
  }

  private static NodeSpec use(ComponentSpec listed, CustomTagSpec tag) {
    ComponentType type = listed.type;
    ComponentSpec node = (ComponentSpec) ((Tag<?>) listed).key(Objects.requireNonNull(tag.key));
    List<Binding> rest = new ArrayList<>();
    for (Binding binding : tag.bindings) {
      int index =
          binding.name() instanceof String name && binding.kind() != Kind.REF
              ? indexOf(type, name)
              : -1;
      if (index < 0) {
        rest.add(binding);
      } else if (binding.kind() == Kind.ATTRIBUTE
          && type.indexOfAttribute((String) binding.name()) == index) {
        node = node.withValue(index, PropSpec.UNSET);
        rest.add(binding);
      } else {
        Object value = binding.value();
        node =
            node.withValue(
                index,
                binding.kind() == Kind.ATTRIBUTE && value == null
                    ? PropSpec.UNSET
                    : typed(type, type.props.get(index), value));
        if (!isScalar(value)) {
          rest.removeIf(attribute -> attribute.name().equals(binding.name()));
        }
      }
    }
    return node.copy(Specs.merge(listed.bindings, rest.toArray(Binding.NONE)), tag.children);
  }

  /** HTML's parser has put the name in lower case. */
  private static int indexOf(ComponentType type, String name) {
    int index = type.indexOfAttribute(name);
    for (int i = 0; index < 0 && i < type.props.size(); i++) {
      if (type.props.get(i).name.equalsIgnoreCase(name.replace("-", ""))) {
        index = i;
      }
    }
    return index;
  }

  /** No compiler has checked the value, so one of another type has to parse as the prop's text. */
  private static @Nullable Object typed(ComponentType type, PropSpec prop, @Nullable Object value) {
    if (value == null || prop.attribute == null) {
      return value;
    }
    return !isScalar(value) && prints(prop, value) ? value : prop.parse(type, value.toString());
  }

  private static boolean prints(PropSpec prop, Object value) {
    try {
      Object parsed = prop.parse(prop, prop.print(value));
      return parsed != null && isAlike(parsed, value);
    } catch (ClassCastException | IllegalArgumentException otherType) {
      return false;
    }
  }

  /** A printer that takes any object lets through a value that the prop could never hold. */
  private static boolean isAlike(Object parsed, Object value) {
    return parsed.equals(value) || !(isScalar(parsed) || parsed instanceof Temporal);
  }

  private static boolean isScalar(@Nullable Object value) {
    return value instanceof String || value instanceof Number || value instanceof Boolean;
  }
}
