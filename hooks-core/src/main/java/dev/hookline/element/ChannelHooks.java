package dev.hookline.element;

import static dev.hookline.Hooks.deps;
import static dev.hookline.Hooks.useContext;
import static dev.hookline.Hooks.useLatest;
import static dev.hookline.Hooks.useMemo;
import static dev.hookline.Hooks.useProvider;
import static dev.hookline.Hooks.useResource;

import dev.hookline.Dispatcher;
import dev.hookline.internal.engine.HookCall;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Hooks for messages between a component and its descendants, portals included. Messages can be
 * sent from any thread, arrive in order on the root's scheduler, and go to the latest handler. What
 * that throws goes to its nearest boundary. Meant for {@code import static}.
 *
 * <pre>{@code
 * static final ComponentChannel<String> TOASTS = ComponentChannel.named("toasts");
 *
 * useChannelHost(TOASTS, toast::set);                // in the page
 * Dispatcher<String> announce = useChannel(TOASTS);  // anywhere below it
 * }</pre>
 */
public final class ChannelHooks {
  private ChannelHooks() {}

  /**
   * Makes this component the host of a channel, which receives what its descendants send.
   *
   * @return a function that sends a message to all the descendants that listen
   */
  public static <M> Dispatcher<M> useChannelHost(
      ComponentChannel<M> channel, Consumer<M> fromDescendant) {
    return HookCall.of("useChannelHost", channel, fromDescendant, ChannelHooks::host);
  }

  /**
   * A function that sends to the nearest host above.
   *
   * @throws IllegalStateException if there is none
   */
  public static <M> Dispatcher<M> useChannel(ComponentChannel<M> channel) {
    return HookCall.of("useChannel", channel, ChannelHooks::sender);
  }

  /** As {@link #useChannel(ComponentChannel)}, and also receives what that host sends. */
  public static <M> Dispatcher<M> useChannel(ComponentChannel<M> channel, Consumer<M> fromHost) {
    return HookCall.of("useChannel", channel, fromHost, ChannelHooks::member);
  }

  private static <M> Dispatcher<M> host(
      Scope scope, ComponentChannel<M> channel, Consumer<M> handler) {
    Supplier<Consumer<M>> latest = useLatest(Objects.requireNonNull(handler, "handler"));
    ChannelHub<M> hub = useMemo(deps(), () -> new ChannelHub<>(scope, latest));
    useProvider(channel.hub, hub);
    return hub.down;
  }

  private static <M> Dispatcher<M> sender(Scope scope, ComponentChannel<M> channel) {
    return useHub(scope, channel).up;
  }

  private static <M> Dispatcher<M> member(
      Scope scope, ComponentChannel<M> channel, Consumer<M> handler) {
    Supplier<Consumer<M>> latest = useLatest(Objects.requireNonNull(handler, "handler"));
    ChannelHub<M> hub = useHub(scope, channel);
    useResource(deps(hub), () -> hub.join(scope, latest));
    return hub.up;
  }

  private static <M> ChannelHub<M> useHub(Scope scope, ComponentChannel<M> channel) {
    ChannelHub<M> hub = useContext(channel.hub);
    if (hub == null) {
      throw new IllegalStateException(
          "%s uses the channel \"%s\", which has no host. Call useChannelHost in a component above it."
              .formatted(scope.describe(), channel));
    }
    return hub;
  }
}
