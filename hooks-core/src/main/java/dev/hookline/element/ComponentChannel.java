package dev.hookline.element;

import static dev.hookline.Hooks.createContext;

import dev.hookline.Context;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Identifies a channel for messages between a component and its descendants. Keep it in a static
 * field, and use it with {@link ChannelHooks}.
 *
 * @param <M> the type of a message
 */
public final class ComponentChannel<M> {
  final Context<@Nullable ChannelHub<M>> hub = createContext(null);
  private final String name;

  private ComponentChannel(String name) {
    this.name = name;
  }

  /** A new channel. The name is only for errors: two channels of one name are not the same. */
  public static <M> ComponentChannel<M> named(String name) {
    return new ComponentChannel<>(Objects.requireNonNull(name, "The name is null."));
  }

  @Override
  public String toString() {
    return name;
  }
}
