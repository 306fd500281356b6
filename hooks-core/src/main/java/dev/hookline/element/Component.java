package dev.hookline.element;

import dev.hookline.html.Node;
import dev.hookline.html.Tag;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.ComponentType.Kind;
import dev.hookline.internal.node.Names;
import dev.hookline.internal.node.PropSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A component, which is also a node: each method returns a copy to use in a parent's render. Define
 * it once, in a static field, since state lasts only among nodes from the same definition. Only
 * Hookline implements this interface.
 */
public interface Component extends Tag<Component> {
  /** Starts a custom element, whose {@code tag} is in lower case and has a hyphen. */
  static Builder named(String tag) {
    return new Builder(Names.customTag(tag), Kind.LIGHT, List.of());
  }

  /** Starts a component that has no element of its own, as for rows, options and list items. */
  static Builder hostless(String name) {
    return new Builder(Objects.requireNonNull(name, "name"), Kind.HOSTLESS, List.of());
  }

  /** Passes a value for a declared prop. */
  <T extends @Nullable Object> Component with(Prop<T> prop, T value);

  /** Gives its element light children, which a shadow root shows through its slots. */
  Component children(@Nullable Node... children);

  /** A component's definition so far. Each method returns a copy. */
  final class Builder {
    private final String name;
    private final Kind kind;
    private final List<PropSpec> props;

    private Builder(String name, Kind kind, List<PropSpec> props) {
      this.name = name;
      this.kind = kind;
      this.props = props;
    }

    /** Declares props. */
    public Builder props(Prop<?>... more) {
      List<PropSpec> all = new ArrayList<>(props);
      for (Prop<?> prop : more) {
        if (all.stream().anyMatch(known -> known.name.equals(prop.name()))) {
          throw new IllegalArgumentException(name + " declares the " + prop + " twice.");
        }
        all.add(prop.spec);
      }
      return new Builder(name, kind, List.copyOf(all));
    }

    /** Renders into a shadow root. */
    public Builder shadow() {
      return inShadow(kind == Kind.LIGHT ? Kind.SHADOW : kind);
    }

    /** Renders into a shadow root that passes the focus on to its first focusable element. */
    public Builder delegatesFocus() {
      return inShadow(Kind.SHADOW_DELEGATING_FOCUS);
    }

    /** Finishes the definition with the function that calls hooks and returns what to show. */
    public Component render(Supplier<? extends @Nullable Node> render) {
      Objects.requireNonNull(render, "render");
      return ComponentNode.of(new ComponentType(name, kind, props, render));
    }

    private Builder inShadow(Kind next) {
      if (kind == Kind.HOSTLESS) {
        throw ComponentNode.noElement(name, "a shadow root");
      }
      return new Builder(name, next, props);
    }
  }
}
