package dev.hookline.internal.dom;

import dev.hookline.html.Element;
import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Scope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the children that a component with no shadow root was given, among its own nodes. */
final class GivenElements {
  private final List<Element> found = new ArrayList<>();

  private GivenElements() {}

  static List<Element> of(ElementFiber host) {
    GivenElements search = new GivenElements();
    for (Fiber child : host.children()) {
      search.visit(child, child.index() > 0, host.scope());
    }
    return List.copyOf(search.found);
  }

  private void visit(Fiber fiber, boolean given, @Nullable Scope owner) {
    if (given && fiber instanceof ElementFiber element) {
      if (element.node != null) {
        found.add(element.handle());
      }
      return;
    }
    boolean inside =
        given
            || (((Instance) fiber).spec() instanceof LightSlots.Assigned && fiber.scope() == owner);
    for (Fiber child : fiber.children()) {
      visit(child, inside, owner);
    }
  }
}
