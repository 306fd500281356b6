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
 * A component, which is also a node: each method returns a copy to use in a parent's render. Define
 * it once, in a static field, since state lasts only among nodes from the same definition. Only
 * Hookline implements this interface.
 */
public interface Component extends Tag<Component> {
  /** Starts a custom element, whose {@code tag} is in lower case and has a hyphen. */
  static ComponentBuilder named(String tag) {
    return new ComponentBuilder(MarkupNames.customTag(tag), Kind.LIGHT);
  }

  /** Starts a component that has no element of its own, as for rows, options and list items. */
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

  /** Passes a value for a declared prop. */
  <T extends @Nullable Object> Component with(Prop<T> prop, T value);

  /**
   * Gives its element light children, which it shows through its slots or else after its output.
   */
  Component children(@Nullable Node... children);
}
