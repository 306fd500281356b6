package dev.hookline.test.internal.inspect;

import dev.hookline.html.Node;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.PropSpec;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One prop of a node that stands for a component. */
public final class DeclaredProp {
  final int index;

  private final ComponentSpec node;
  private final PropSpec spec;

  private DeclaredProp(ComponentSpec node, int index) {
    this.node = node;
    this.index = index;
    this.spec = node.type.props.get(index);
  }

  /** The props of {@code node}, or none if it is no component. */
  public static List<DeclaredProp> of(@Nullable Node node) {
    return node instanceof ComponentSpec component ? allOf(component) : List.of();
  }

  static List<DeclaredProp> allOf(ComponentSpec node) {
    return IntStream.range(0, node.values.length).mapToObj(i -> new DeclaredProp(node, i)).toList();
  }

  public String name() {
    return spec.name;
  }

  /** The component's name, as messages show it. */
  public String component() {
    return node.type.toString();
  }

  /** The name of its attribute, or null if it has no text form. */
  public @Nullable String attribute() {
    return spec.attribute == null ? null : spec.attribute.name();
  }

  /** What good text looks like, such as "a number". Only for a prop with an attribute. */
  public String expectedText() {
    return Objects.requireNonNull(spec.attribute).expected();
  }

  /** Whether an attribute on this node would set it, as it does not past {@code with(...)}. */
  public boolean followsAttribute() {
    return node.type.kind != ComponentType.Kind.HOSTLESS && node.values[index] == PropSpec.UNSET;
  }

  /** Throws an {@link IllegalArgumentException} that says why, if it cannot take the text. */
  public @Nullable Object parse(String text) {
    return spec.parse(node.type, text);
  }

  public @Nullable String print(@Nullable Object value) {
    return spec.print(value);
  }

  /** What the parent, or else the declaration, gives it. Null if neither does. */
  public @Nullable Object given() {
    if (node.values[index] != PropSpec.UNSET) {
      return node.values[index];
    }
    for (Binding binding : node.bindings) {
      if (binding.kind() == Binding.Kind.ATTRIBUTE
          && binding.value() instanceof String text
          && node.type.indexOfAttribute((String) binding.name()) == index) {
        return parse(text);
      }
    }
    return spec.fallback == null ? null : spec.fallback.get();
  }

  /** A copy of {@code other}, a node of the same component, that passes this value for the prop. */
  public Node passTo(Node other, @Nullable Object value) {
    return (Node) ((ComponentSpec) other).withValue(index, value);
  }

  @Override
  public String toString() {
    return spec.toString();
  }
}
