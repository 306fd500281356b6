package dev.hookline.test.dom.internal.page;

import dev.hookline.html.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/** The searches that components make in their page. */
final class Lookups {
  private Lookups() {}

  static List<Element> select(Target root, String selector, boolean inShadow) {
    DomNode top = root.page().html();
    if (root instanceof LiveElement element) {
      ShadowRoot shadow = inShadow ? element.shadowRoot() : null;
      top = shadow == null ? element.node() : shadow;
    }
    return List.copyOf(Trees.descendants(top, Selectors.compile(selector)));
  }

  static @Nullable Element closest(LiveElement start, String selector, boolean selfToo) {
    Predicate<LiveElement> test = Selectors.compile(selector);
    DomNode node = selfToo ? start.node() : Trees.parentOrHost(start.node());
    for (; node != null; node = Trees.parentOrHost(node)) {
      if (node instanceof DomElement element && test.test(LiveElement.of(element))) {
        return LiveElement.of(element);
      }
    }
    return null;
  }

  static List<Element> children(LiveElement parent) {
    List<Element> children = new ArrayList<>();
    parent.node().getChildElements().forEach(child -> children.add(LiveElement.of(child)));
    return List.copyOf(children);
  }

  static List<Element> slotted(LiveElement slot) {
    List<Element> shown = new ArrayList<>();
    for (DomNode node : FlatTree.assignedNodes(slot)) {
      if (node instanceof DomElement assigned) {
        LiveElement element = LiveElement.of(assigned);
        boolean forwards = element.is("slot") && Trees.root(node) instanceof ShadowRoot;
        shown.addAll(forwards ? slotted(element) : List.of(element));
      }
    }
    return List.copyOf(shown);
  }
}
