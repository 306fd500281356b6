package dev.hookline.internal.dom;

import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.PortalSpec;
import dev.hookline.internal.node.Shapes;
import dev.hookline.internal.node.SuspenseSpec;
import dev.hookline.internal.node.TagSpec;
import dev.hookline.internal.node.TextSpec;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a node can be recognised by in the next render, as hashes that are quick to compare. */
final class Traits {
  /** Only the nodes nearest the top count, so a large subtree costs no more than a small one. */
  private static final int MOST_NODES = 48;

  private static final int FULL_OVERLAP = 1_000;

  /** Against content, which counts once. Landmarks outweigh the rest, since they hold state. */
  private static final int LANDMARK_WEIGHT = 12;

  private static final int STRUCTURE_WEIGHT = 2;

  /** The fields of a class of props that can be read. */
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          return Arrays.stream(type.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
              .toList();
        }
      };

  /** Elements that hold something of the user's, such as text, the focus or an open state. */
  private static final Set<String> STATEFUL =
      Set.of("a audio button canvas details dialog iframe input select textarea video".split(" "));

  private final int kind;

  /** The shapes of the nodes that have state to lose, or a name or a listener. Sorted. */
  private final int[] landmarks;

  /** The kind of each node. Sorted. */
  private final int[] structure;

  /** Text, props, keys and other attributes, which come from the data. Sorted. */
  private final int[] content;

  Traits(NodeSpec top) {
    IntStream.Builder kinds = IntStream.builder();
    IntStream.Builder shapes = IntStream.builder();
    IntStream.Builder fromData = IntStream.builder();
    for (NodeSpec node : nearest(top)) {
      kinds.add(Shapes.kind(node));
      if (isLandmark(node)) {
        shapes.add(Shapes.own(node));
      }
      addContent(node, fromData);
    }
    kind = Shapes.kind(top);
    landmarks = shapes.build().sorted().toArray();
    structure = kinds.build().sorted().toArray();
    content = fromData.build().sorted().toArray();
  }

  /** Zero if neither node can replace the other, and otherwise more the more they share. */
  int likenessTo(Traits other) {
    if (kind != other.kind) {
      return 0;
    }
    return 1
        + LANDMARK_WEIGHT * overlap(landmarks, other.landmarks)
        + STRUCTURE_WEIGHT * overlap(structure, other.structure)
        + overlap(content, other.content);
  }

  boolean hasStructureOf(Traits other) {
    return kind == other.kind
        && Arrays.equals(landmarks, other.landmarks)
        && Arrays.equals(structure, other.structure);
  }

  boolean isSameAs(Traits other) {
    return hasStructureOf(other) && Arrays.equals(content, other.content);
  }

  private static boolean isLandmark(NodeSpec node) {
    return node instanceof ComponentSpec
        || (node instanceof TagSpec tag && STATEFUL.contains(tag.tag()))
        || Shapes.own(node) != Shapes.kind(node);
  }

  private static List<NodeSpec> nearest(NodeSpec top) {
    List<NodeSpec> nodes = new ArrayList<>();
    nodes.add(top);
    for (int i = 0; i < nodes.size() && nodes.size() < MOST_NODES; i++) {
      List<NodeSpec> children = Arrays.asList(childrenOf(nodes.get(i)));
      nodes.addAll(children.subList(0, Math.min(children.size(), MOST_NODES - nodes.size())));
    }
    return nodes;
  }

  private static NodeSpec[] childrenOf(NodeSpec node) {
    if (node instanceof TagSpec tag) {
      return tag.children;
    }
    if (node instanceof FragmentSpec fragment) {
      return fragment.children;
    }
    if (node instanceof PortalSpec portal) {
      return portal.children;
    }
    return node instanceof SuspenseSpec suspense ? suspense.content.children : NodeSpec.NONE;
  }

  private static void addContent(NodeSpec node, IntStream.Builder hashes) {
    if (node.key != null) {
      hashes.add(node.key.hashCode());
    }
    if (node instanceof TextSpec text) {
      hashes.add(text.hashCode());
    }
    if (node instanceof TagSpec tag) {
      for (Binding binding : tag.bindings) {
        if (binding.kind() == Binding.Kind.ATTRIBUTE && !isEdited(binding.name())) {
          hashes.add(31 * binding.name().hashCode() + Objects.hashCode(binding.value()));
        }
      }
    }
    if (node instanceof ComponentSpec component) {
      for (Object prop : component.values) {
        addProp(prop, hashes);
      }
    }
  }

  /** A field that the user types in must not be taken for a new, empty one. */
  private static boolean isEdited(Object attribute) {
    return attribute.equals("value") || attribute.equals("checked");
  }

  /** Props that hold a lambda are never equal as a whole, so their fields count one by one. */
  private static void addProp(@Nullable Object prop, IntStream.Builder hashes) {
    hashes.add(hashOf(prop));
    if (prop == null || prop.getClass().getClassLoader() == null) {
      return;
    }
    for (Field field : FIELDS.get(prop.getClass())) {
      try {
        hashes.add(31 * field.getName().hashCode() + hashOf(field.get(prop)));
      } catch (IllegalAccessException impossible) {
        throw new LinkageError("The field was made accessible.", impossible);
      }
    }
  }

  private static int hashOf(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    // A lambda is made anew on each render, but its class stays.
    return value.getClass().isHidden() ? value.getClass().hashCode() : value.hashCode();
  }

  /**
   * The share of two sorted arrays that is in both. It is squared, so that one close match
   * outweighs several loose ones.
   */
  private static int overlap(int[] one, int[] other) {
    int shared = 0;
    for (int i = 0, j = 0; i < one.length && j < other.length; ) {
      int order = Integer.compare(one[i], other[j]);
      shared += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    int all = one.length + other.length - shared;
    return all == 0 ? 0 : (int) ((long) FULL_OVERLAP * shared * shared / all / all);
  }
}
