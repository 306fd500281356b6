package dev.hookline.test.dom.internal.window;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** Opens and closes {@code <details>} elements. Of those that share a name, one at most is open. */
public final class Details {
  private Details() {}

  public static void setOpen(TreeElement details, boolean open) {
    if (details.has("open") == open) {
      return;
    }
    details.tree().setAttribute(details, "open", open ? "" : null);
    EventTarget.of(details).fire(BrowserEvents.TOGGLE);
    String name = details.attributeOrEmpty("name");
    if (open && !name.isEmpty()) {
      details
          .root()
          .descendants(other -> other.is("details") && name.equals(other.attribute("name")))
          .stream()
          .filter(other -> !other.equals(details))
          .forEach(other -> setOpen(other, false));
    }
  }
}
