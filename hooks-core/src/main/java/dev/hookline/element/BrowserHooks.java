package dev.hookline.element;

import dev.hookline.async.ActionState;
import dev.hookline.html.Element;
import dev.hookline.html.Mutation;
import dev.hookline.internal.engine.HookCall;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Hooks that read the browser's state, such as the address or an element's size, and render again
 * when it changes. Meant for {@code import static}.
 */
public final class BrowserHooks {
  private BrowserHooks() {}

  /** An element's width and height, in CSS pixels. */
  public record Size(double width, double height) {}

  /**
   * The page's address, with the methods that change it.
   *
   * <pre>{@code
   * Location here = useLocation();
   * return here.match("/users/:id").map(route -> profile(route.get("id"))).orElse(p("Not found"));
   * }</pre>
   */
  public static Location useLocation() {
    return HookCall.of("useLocation", WindowHooks::useLocation);
  }

  /**
   * Whether a media query such as {@code (max-width: 600px)} applies. It is false on a server, and
   * in the render that adopts a server's markup.
   */
  public static boolean useMediaQuery(String query) {
    return HookCall.of("useMediaQuery", query, WindowHooks::useMediaQuery);
  }

  /** The size of the element in a ref; zero until it is measured, and while there is none. */
  public static Size useSize(Supplier<? extends @Nullable Element> target) {
    return HookCall.of("useSize", target, ObserverHooks::useSize);
  }

  /** Whether any of the element in a ref is in view; false until known, and while there is none. */
  public static boolean useInView(Supplier<? extends @Nullable Element> target) {
    return HookCall.of("useInView", target, ObserverHooks::useInView);
  }

  /**
   * Tells the latest {@code observer} of each batch of changes at or below the element in a ref.
   */
  public static void useMutations(
      Supplier<? extends @Nullable Element> target, Consumer<List<Mutation>> observer) {
    HookCall.of("useMutations", target, observer, ObserverHooks::useMutations);
  }

  /** The keys that are down, in the order pressed, named as by {@code event.key()}. */
  public static Set<String> usePressedKeys() {
    return HookCall.of("usePressedKeys", PressedKeys::use);
  }

  /**
   * An action that puts its text on the clipboard. Its result is the text that was last copied, and
   * it fails if the browser refuses.
   */
  public static ActionState<String, String> useCopyToClipboard() {
    return HookCall.of("useCopyToClipboard", WindowHooks::useCopy);
  }
}
