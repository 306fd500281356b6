package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.Styling.Classes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Keeps one copy of each sheet of the components that have no shadow root. Such a sheet applies to
 * every instance in its document or shadow root, so one instance there carries it. The others keep
 * an empty style element, so that selectors such as {@code :first-child} treat them all alike.
 *
 * <p>The choice depends on the tree alone, so a server and the page that hydrates it agree.
 */
final class SharedSheets {
  /** A style element in one of these may not apply to the page around it. */
  private static final Set<String> SECLUDED =
      Set.of("iframe math noembed noframes noscript select template xmp".split(" "));

  private boolean used;
  private boolean stale;

  static SharedSheets of(Fiber fiber) {
    return ((Mount.Container) Objects.requireNonNull(fiber.root.top())).sheets;
  }

  /** Whether the element has a place in the cascade. */
  static boolean isSheet(ElementFiber element) {
    return element.spec().tag().equals("style") || element.spec().tag().equals("link");
  }

  /** An instance has come or gone, or needs other rules. */
  void instanceChanged() {
    used = true;
    stale = true;
  }

  /** Sheets may have changed their order, or have left or entered the page. */
  void invalidate() {
    stale = used;
  }

  /** Chooses the carriers again if anything has changed, which takes a walk of the whole tree. */
  void update(Fiber top) {
    if (!stale) {
      return;
    }
    stale = false;
    Deque<Fiber> trees = new ArrayDeque<>(List.of(top));
    while (!trees.isEmpty()) {
      List<Fiber> sheets = new ArrayList<>();
      for (Fiber child : trees.remove().children()) {
        collect(child, sheets, trees);
      }
      share(sheets);
    }
  }

  /** Adds the sheets of one tree in their order, and the tops of the trees within it. */
  private static void collect(Fiber fiber, List<Fiber> sheets, Deque<Fiber> trees) {
    if (fiber instanceof StyledFiber styled && styled.isShared()) {
      sheets.add(styled);
      collect(styled.content(), sheets, trees);
    } else if (fiber instanceof ElementFiber element && isSheet(element)) {
      sheets.add(element);
    } else if (startsTree(fiber)) {
      trees.add(fiber);
    } else if (!(fiber instanceof SuspendedSubtree subtree && subtree.isWaiting())) {
      for (Fiber child : fiber.children()) {
        collect(child, sheets, trees);
      }
    }
  }

  private static boolean startsTree(Fiber fiber) {
    return fiber instanceof ShadowFiber
        || fiber instanceof PortalFiber
        || (fiber instanceof ElementFiber element && SECLUDED.contains(element.spec().tag()));
  }

  /**
   * If each instance had a copy, the last copies would decide the cascade. So the sheets keep the
   * order of those, and each stands as early as that allows, to style a page that is still loading.
   */
  private static void share(List<Fiber> sheets) {
    Map<Object, Classes> byLastCopy = new LinkedHashMap<>();
    for (Fiber sheet : sheets) {
      Classes all = byLastCopy.remove(identityOf(sheet));
      if (all == null) {
        all = new Classes(new HashSet<>(), new HashSet<>());
      }
      if (sheet instanceof StyledFiber instance) {
        all.inside().addAll(instance.classes().inside());
        all.host().addAll(instance.classes().host());
      }
      byLastCopy.put(identityOf(sheet), all);
    }
    Deque<Map.Entry<Object, Classes>> unplaced = new ArrayDeque<>(byLastCopy.entrySet());
    for (Fiber sheet : sheets) {
      boolean isNext = !unplaced.isEmpty() && unplaced.element().getKey().equals(identityOf(sheet));
      Classes carried = isNext ? unplaced.remove().getValue() : null;
      if (sheet instanceof StyledFiber instance) {
        instance.carry(carried);
      }
    }
  }

  /** Equal for the instances that one copy can serve. */
  private static Object identityOf(Fiber sheet) {
    return sheet instanceof StyledFiber instance
        ? Objects.requireNonNullElse(instance.spec.styling.fixed, instance.spec.styling)
        : sheet;
  }
}
