package dev.hookline.html;

import dev.hookline.Snapshot;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.CustomTagSpec;
import dev.hookline.internal.node.ElementSpec;
import dev.hookline.internal.node.FragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.TextSpec;
import dev.hookline.signal.Signal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Parsed markup, with places for values. */
final class Template {
  /** Programs have few templates. The bound is for one that builds them from data. */
  private static final int MOST_KEPT = 2_048;

  private static final Map<String, Template> KEPT = new ConcurrentHashMap<>();

  private final int places;
  private final List<Part> parts;

  Template(int places, List<Part> parts) {
    this.places = places;
    this.parts = parts;
  }

  static Template of(String source) {
    Template template = KEPT.get(source);
    if (template == null) {
      template = TemplateParser.parse(source);
      if (KEPT.size() >= MOST_KEPT) {
        KEPT.clear();
      }
      KEPT.put(source, template);
    }
    return template;
  }

  /** Always a fragment, so that an element keeps its state when it gains or loses a sibling. */
  Fragment fill(@Nullable Object @Nullable ... given) {
    // Java passes a lone null as the array itself.
    @Nullable Object[] values = given == null ? new Object[1] : given;
    if (values.length != places) {
      throw new IllegalArgumentException(
          String.format(
              "The template has %d {} but was given %d values. Pass one for each, and write braces that are only text as &#123;} or { }.",
              places, values.length));
    }
    NodeSpec[] nodes = fillAll(parts, values);
    Object key = nodes.length == 1 && !(nodes[0].key instanceof Likeness) ? nodes[0].key : null;
    return new Nodes.Group(key, nodes);
  }

  private static NodeSpec[] fillAll(List<Part> parts, @Nullable Object[] values) {
    NodeSpec[] nodes = new NodeSpec[parts.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = parts.get(i).fill(values);
    }
    return nodes;
  }

  /** Makes one node. */
  interface Part {
    NodeSpec fill(@Nullable Object[] values);
  }

  /** The key of an element that has none, which finds it again when others come and go. */
  record Likeness(String description, int occurrence) {}

  /** Has no value in it, so each render shares one node, which the reconciler skips. */
  record Fixed(NodeSpec node) implements Part {
    @Override
    public NodeSpec fill(@Nullable Object[] values) {
      return node;
    }
  }

  /** A value among elements. */
  record Child(int index) implements Part {
    @Override
    public NodeSpec fill(@Nullable Object[] values) {
      NodeSpec node = nodeOf(values[index]);
      // Two values may have the same key.
      return node.key == null ? node : new FragmentSpec(null, new NodeSpec[] {node});
    }

    private static NodeSpec nodeOf(@Nullable Object value) {
      if (value instanceof Signal<?> signal) {
        return new Nodes.Following(signal);
      }
      if (value instanceof Snapshot<?> state) {
        return nodeOf(state.get());
      }
      if (value instanceof Object[] items) {
        return nodeOf(Arrays.asList(items));
      }
      // A path's items are paths, without an end.
      if (value instanceof Iterable<?> items && !(value instanceof Path)) {
        List<NodeSpec> nodes = new ArrayList<>();
        items.forEach(item -> nodes.add(nodeOf(item)));
        return new FragmentSpec(null, nodes.toArray(NodeSpec.NONE));
      }
      return value == null || value instanceof Node
          ? NodeSpec.of(value)
          : new TextSpec(value.toString());
    }
  }

  /** Text with values in it: {@code literals} has one more item than {@code indexes}. */
  record Phrase(List<String> literals, List<Integer> indexes) implements Part {
    boolean isLiteral() {
      return indexes.isEmpty();
    }

    boolean isOneValue() {
      return indexes.size() == 1 && literals.get(0).isEmpty() && literals.get(1).isEmpty();
    }

    /** The value as it is if it stands alone, or else the text. */
    @Nullable Object value(@Nullable Object[] values) {
      return isOneValue() ? values[indexes.get(0)] : text(values);
    }

    String text(@Nullable Object[] values) {
      StringBuilder text = new StringBuilder(literals.get(0));
      for (int i = 0; i < indexes.size(); i++) {
        text.append(piece(i, values)).append(literals.get(i + 1));
      }
      return text.toString();
    }

    String piece(int position, @Nullable Object[] values) {
      int index = indexes.get(position);
      if (values[index] instanceof Node) {
        throw new IllegalArgumentException(
            "Value " + (index + 1) + " is a node, but only text can stand at its {}.");
      }
      return Objects.requireNonNullElse(Attributes.text("value", values[index]), "");
    }

    @Override
    public NodeSpec fill(@Nullable Object[] values) {
      return new TextSpec(text(values));
    }
  }

  /** An element. */
  record Tagged(
      String tag, Likeness likeness, List<TemplateAttribute> attributes, List<Part> children)
      implements Part {
    /** The same, built once if it takes no value. */
    Part folded() {
      boolean fixed =
          attributes.stream().allMatch(attribute -> attribute.phrase().isLiteral())
              && children.stream().allMatch(Fixed.class::isInstance);
      return fixed ? new Fixed(fill(new Object[0])) : this;
    }

    @Override
    public NodeSpec fill(@Nullable Object[] values) {
      Object key = likeness;
      Binding[] bindings = Binding.NONE;
      for (TemplateAttribute attribute : attributes) {
        if (attribute.name().equals("key")) {
          key = Objects.requireNonNullElse(attribute.phrase().value(values), likeness);
        } else {
          bindings = attribute.bind(tag, bindings, values);
        }
      }
      NodeSpec[] nodes = fillAll(children, values);
      return tag.contains("-")
          ? new CustomTagSpec(tag, key, bindings, nodes)
          : new ElementSpec(tag, key, bindings, nodes);
    }
  }
}
