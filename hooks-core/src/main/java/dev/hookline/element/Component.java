package dev.hookline.element;

import dev.hookline.Context;
import dev.hookline.Hooks;
import dev.hookline.html.Node;
import dev.hookline.html.Tag;
import dev.hookline.internal.node.ComponentType.Kind;
import dev.hookline.internal.node.MarkupNames;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A function that calls hooks and returns what to show. A component is also a node, and each of its
 * methods returns a copy to use in a parent's render. Define it once, in a static field: a new
 * definition starts with new state. Only Hookline implements this interface.
 *
 * @see #hostless
 * @see #named
 */
public interface Component extends Tag<Component> {
  /**
   * Starts to define a component that has an element of its own, called its host. It is a custom
   * element, so it can have attributes, styles and a shadow root.
   *
   * <pre>{@code
   * static final Component BADGE =
   *     Component.named("sale-badge").styles(":host { color: red }").render(() -> span("Sale"));
   * }</pre>
   *
   * @param tag the host's tag name
   * @throws IllegalArgumentException unless the tag is in lower case, starts with a letter, has a
   *     hyphen and is not one of the names that HTML reserves
   * @see #hostless
   */
  static ComponentBuilder named(String tag) {
    return new ComponentBuilder(MarkupNames.customTag(tag), Kind.LIGHT);
  }

  /**
   * Starts to define a component that adds no element of its own to the page, as in React. That
   * also suits rows, options and list items.
   *
   * <pre>{@code
   * static final Component HELLO = Component.hostless("Hello").render(() -> p("Hello"));
   * }</pre>
   *
   * @param name what error messages and the inspector call it
   * @throws NullPointerException if the name is null
   * @see #named
   */
  static ComponentBuilder hostless(String name) {
    return new ComponentBuilder(Objects.requireNonNull(name, "name"), Kind.HOSTLESS);
  }

  /** An element that provides the value of its prop as a context to the children given to it. */
  static <T extends @Nullable Object> Component provider(
      String tag, Context<T> context, Prop<T> value) {
    return named(tag)
        .props(value)
        .render(
            () -> {
              Hooks.useProvider(context, ElementHooks.useProp(value).get());
              return null;
            });
  }

  /**
   * A copy of this node that passes a value for a prop.
   *
   * <pre>{@code
   * static final Prop<String> NAME = Prop.ofString("name");
   * static final Component GREETING =
   *     Component.hostless("Greeting").props(NAME).render(() -> p("Hi, " + useProp(NAME).get()));
   *
   * Node node = GREETING.with(NAME, "Ada");
   * }</pre>
   *
   * @throws IllegalArgumentException if the component does not declare this prop
   * @see ComponentBuilder#props
   */
  <T extends @Nullable Object> Component with(Prop<T> prop, T value);

  /**
   * A copy of this node with children inside its element. The component shows them in its slots.
   * One with no shadow root and no slot shows them after its own output.
   */
  Component children(@Nullable Node... children);
}
