package dev.hookline.test.dom.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.HtmlPage;
import org.jspecify.annotations.Nullable;

/** Works out where an event goes, by the DOM standard, before any listener can change the tree. */
final class EventPath {
  /** A place on the path, with the event's targets as they are seen from there. */
  record Stop(Target listener, Target target, @Nullable LiveElement related) {
    boolean isAtTarget() {
      return listener.equals(target);
    }
  }

  private EventPath() {}

  /** The stops, from the target outwards. */
  static List<Stop> of(Target origin, PageEvent<?> event) {
    List<Stop> path = new ArrayList<>();
    Events events = origin.page().events();
    if (origin instanceof LiveElement element) {
      addAncestors(element, event, path);
    } else {
      path.add(new Stop(origin, origin, null));
      if (origin.equals(events.document())) {
        path.add(new Stop(events.window(), origin, null));
      }
    }
    return path;
  }

  private static void addAncestors(LiveElement origin, PageEvent<?> event, List<Stop> path) {
    LiveElement target = origin;
    for (DomNode node = origin.node(); node != null; node = next(node)) {
      if (node instanceof ShadowRoot shadow) {
        if (shadow.isSameNode(Trees.root(target.node()))) {
          if (!event.eventType().isComposed()) {
            return;
          }
          target = shadow.host();
        }
        continue;
      }
      LiveElement related = event.related() == null ? null : Trees.retarget(event.related(), node);
      if (target.equals(related) && !origin.equals(event.related())) {
        return; // A move within a shadow tree is no event outside it.
      }
      if (node instanceof DomElement element) {
        path.add(new Stop(LiveElement.of(element), target, related));
      } else if (node instanceof HtmlPage) {
        Events events = origin.page().events();
        path.add(new Stop(events.document(), target, related));
        path.add(new Stop(events.window(), target, related));
      }
    }
  }

  private static @Nullable DomNode next(DomNode node) {
    LiveElement slot = FlatTree.assignedSlot(node);
    return slot != null ? slot.node() : Trees.parentOrHost(node);
  }
}
