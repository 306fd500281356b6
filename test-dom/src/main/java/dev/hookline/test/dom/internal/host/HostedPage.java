package dev.hookline.test.dom.internal.host;

import dev.hookline.element.Component;
import dev.hookline.html.Node;
import dev.hookline.internal.engine.Scheduler;
import dev.hookline.test.internal.inspect.Inspector;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A page with a component tree in its body. Only {@link #render}, {@link #destroy} and {@link
 * #isDestroyed} are safe from any thread. The rest is for tasks of the page's scheduler.
 */
public interface HostedPage {
  /**
   * Makes an empty page.
   *
   * @param components those that markup in the tree can name by their tags
   */
  static HostedPage open(Scheduler scheduler, List<Component> components, HostListener listener) {
    return new MountedPage(scheduler, components, listener, false);
  }

  /**
   * Makes a page whose tree is only a part of the body, as an island's is. Portals lie beside it.
   */
  static HostedPage openPart(
      Scheduler scheduler, List<Component> components, HostListener listener) {
    return new MountedPage(scheduler, components, listener, true);
  }

  /** Renders {@code node} in place of the last one, keeping the state of what stays. */
  void render(Node node);

  /** Puts a server's markup into the container, for {@link #hydrate} to adopt. */
  void load(String html);

  /**
   * Renders for the first time, onto the nodes that were loaded.
   *
   * @param idSeed the one that the server rendered with, so that {@code useId} gives the same ids
   * @param onMismatch hears of each difference from the markup, once it is repaired
   */
  void hydrate(Node node, long idSeed, Consumer<String> onMismatch);

  /** Whether loaded markup is still waiting to be adopted. */
  boolean isHydrating();

  /** Runs the renders and effects that are due now, without waiting for the scheduler. */
  void settle();

  /** Unmounts the tree. {@link HostListener#ended} follows when the cleanups have run. */
  void destroy();

  boolean isDestroyed();

  /** Lets an inspector look into the tree. Call it before the first render. */
  void inspectWith(Inspector inspector);

  HostedElement body();

  /** What the tree is mounted in: the body, or for a part an element in it. */
  HostedElement container();

  HostedWindow window();

  /** The element that has the focus, if any. */
  @Nullable HostedElement focused();

  /** Sets the one observer of the page's nodes. */
  void observe(ChangeObserver observer);

  EventReplay replay();

  ElementSearch search();

  HostedAccessibility accessibility();
}
