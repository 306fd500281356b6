package dev.hookline.element;

import dev.hookline.html.Node;
import dev.hookline.internal.node.Binding;
import dev.hookline.internal.node.ComponentSpec;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.PropSpec;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Component}. */
final class ComponentNode extends ComponentSpec implements Component {
  /** The definition that made it, for another to extend. */
  final ComponentBuilder definition;

  private ComponentNode(
      ComponentBuilder definition,
      ComponentType type,
      @Nullable Object[] values,
      @Nullable Object key,
      Binding[] bindings,
      NodeSpec[] children) {
    super(type, values, key, bindings, children);
    this.definition = definition;
  }

  static Component of(ComponentBuilder definition, ComponentType type) {
    @Nullable Object[] values = new Object[type.props.size()];
    Arrays.fill(values, PropSpec.UNSET);
    return new ComponentNode(definition, type, values, null, Binding.NONE, NONE);
  }

  static IllegalStateException noElement(String name, String what) {
    return new IllegalStateException(
        name + " is hostless, so it has no element for " + what + ". Use Component.named(...).");
  }

  @Override
  public <T extends @Nullable Object> Component with(Prop<T> prop, T value) {
    return withValue(prop.indexIn(type, value), value);
  }

  @Override
  public ComponentNode withValue(int index, @Nullable Object value) {
    @Nullable Object[] next = values.clone();
    next[index] = value;
    return new ComponentNode(definition, type, next, key, bindings, children);
  }

  @Override
  public Component key(Object key) {
    return new ComponentNode(
        definition, type, values, Objects.requireNonNull(key, "key"), bindings, children);
  }

  @Override
  public Component children(@Nullable Node... nodes) {
    requireElement("children");
    return new ComponentNode(definition, type, values, key, bindings, allOf(nodes));
  }

  @Override
  public ComponentNode copy(Binding[] newBindings, NodeSpec[] newChildren) {
    requireElement("attributes, properties, listeners or refs");
    return new ComponentNode(definition, type, values, key, newBindings, newChildren);
  }

  private void requireElement(String what) {
    if (type.kind == ComponentType.Kind.HOSTLESS) {
      throw noElement(type.name, what);
    }
  }
}
