package dev.hookline.internal.node;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A component's definition. Two nodes share state across renders only if they share this. */
public final class ComponentType {
  public final String name;
  public final Kind kind;
  public final List<PropSpec> props;
  public final @Nullable Styling styles;

  /** The components that markup in its render can name. */
  public final List<ComponentSpec> uses;

  public final Supplier<? extends @Nullable Object> render;

  /** Where a component's result goes. */
  public enum Kind {
    /** In place, with no element of its own. */
    HOSTLESS,
    /** Inside its element. */
    LIGHT,
    /** In its element's shadow root. */
    SHADOW,
    /** In a shadow root that passes focus on to its first focusable element. */
    SHADOW_DELEGATING_FOCUS
  }

  public ComponentType(
      String name,
      Kind kind,
      List<PropSpec> props,
      @Nullable Styling styles,
      List<ComponentSpec> uses,
      Supplier<? extends @Nullable Object> render) {
    this.name = name;
    this.kind = kind;
    this.props = props;
    this.styles = styles;
    this.uses = uses;
    this.render = render;
  }

  /** The position of a declared prop, or -1. */
  public int indexOf(PropSpec prop) {
    for (int i = 0; i < props.size(); i++) {
      if (props.get(i) == prop) {
        return i;
      }
    }
    return -1;
  }

  /** The position of the prop that has this attribute, or -1. */
  public int indexOfAttribute(String attribute) {
    for (int i = 0; i < props.size(); i++) {
      PropSpec.Attribute declared = props.get(i).attribute;
      if (declared != null && declared.name().equalsIgnoreCase(attribute)) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public String toString() {
    return kind == Kind.HOSTLESS ? name : "<" + name + ">";
  }
}
