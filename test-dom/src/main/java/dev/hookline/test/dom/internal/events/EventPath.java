package dev.hookline.test.dom.internal.events;

import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out where an event goes, by the DOM standard, before any listener can change the tree. */
final class EventPath {
  /** A place on the path, with the event's targets as they are seen from there. */
  record Stop(EventTarget listener, EventTarget target, @Nullable TreeElement related) {
    boolean isAtTarget() {
      return listener.equals(target);
    }
  }

  private EventPath() {}

  /** The stops, from the target outwards. */
  static List<Stop> of(EventTarget origin, PageEvent<?> event) {
    List<Stop> path = new ArrayList<>();
    EventDispatcher events = origin.events();
    TreeElement element = origin.element();
    if (element != null) {
      addAncestors(element, event, events, path);
    } else {
      path.add(new Stop(origin, origin, null));
      if (origin.equals(events.document())) {
        path.add(new Stop(events.window(), origin, null));
      }
    }
    return path;
  }

  private static void addAncestors(
      TreeElement origin, PageEvent<?> event, EventDispatcher events, List<Stop> path) {
    TreeElement target = origin;
    TreeNode targetRoot = origin.root();
    TreeElement related = event.related();
    // How the related element is seen depends on the tree alone, and only if a shadow root hides
    // it.
    TreeElement inShadow = related != null && related.root() instanceof ShadowRoot ? related : null;
    TreeNode previous = null;
    for (TreeNode node = origin; node != null; previous = node, node = next(node)) {
      if (node instanceof ShadowRoot shadow) {
        if (shadow.equals(targetRoot)) {
          if (!event.eventType().isComposed()) {
            return;
          }
          target = shadow.host();
          targetRoot = target.root();
        }
        continue;
      }
      if (inShadow != null && (previous == null || !node.equals(previous.parentNode()))) {
        related = inShadow.seenFrom(node);
      }
      if (target.equals(related) && !origin.equals(event.related())) {
        return; // A move within a shadow tree is no event outside it.
      }
      if (node instanceof TreeElement element) {
        path.add(new Stop(EventTarget.of(element), EventTarget.of(target), related));
      } else if (node.equals(origin.tree().document())) {
        path.add(new Stop(events.document(), EventTarget.of(target), related));
        path.add(new Stop(events.window(), EventTarget.of(target), related));
      }
    }
  }

  /** Whether a closed shadow root hides a place on the path from a listener outside that root. */
  static boolean isClosedTo(EventTarget passed, EventTarget viewer) {
    TreeElement inner = passed.element();
    TreeElement listener = viewer.element();
    while (inner != null && inner.root() instanceof ShadowRoot shadow) {
      if (shadow.isClosed() && (listener == null || !shadow.contains(listener))) {
        return true;
      }
      inner = shadow.host();
    }
    return false;
  }

  private static @Nullable TreeNode next(TreeNode node) {
    TreeElement slot = node instanceof TreeElement element ? FlatTree.assignedSlot(element) : null;
    return slot != null ? slot : node.parentOrHost();
  }
}
