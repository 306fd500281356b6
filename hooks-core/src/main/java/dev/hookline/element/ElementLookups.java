package dev.hookline.element;

import dev.hookline.html.Element;
import dev.hookline.internal.dom.ComponentFiber;
import dev.hookline.internal.dom.Handle;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Searches of the page as it is now. They are records, so they stay equal from render to render.
 */
final class ElementLookups {
  private ElementLookups() {}

  record Place(ComponentFiber component, Target target) implements Supplier<@Nullable Element> {
    @Override
    public @Nullable Element get() {
      Handle host = component.host();
      if (host == null) {
        return null;
      }
      return switch (target) {
        case HOST -> host;
        case DOCUMENT -> host.document();
        case WINDOW -> host.window();
      };
    }
  }

  record All(Supplier<? extends @Nullable Element> root, String selector, boolean inShadow)
      implements Supplier<List<Element>> {
    @Override
    public List<Element> get() {
      return root.get() instanceof Handle handle ? handle.select(selector, inShadow) : List.of();
    }
  }

  record First(Supplier<List<Element>> all) implements Supplier<@Nullable Element> {
    @Override
    public @Nullable Element get() {
      List<Element> matches = all.get();
      return matches.isEmpty() ? null : matches.get(0);
    }
  }

  record Ancestor(ComponentFiber component, String selector)
      implements Supplier<@Nullable Element> {
    @Override
    public @Nullable Element get() {
      Handle host = component.host();
      // The element around a hostless component is already above it.
      return host == null ? null : host.closest(selector, !component.equals(host.component()));
    }
  }
}
