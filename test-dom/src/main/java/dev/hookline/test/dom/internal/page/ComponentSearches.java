package dev.hookline.test.dom.internal.page;

import dev.hookline.html.Element;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The searches that components make in their page. */
final class ComponentSearches {
  private ComponentSearches() {}

  static List<Element> handles(List<TreeElement> elements) {
    return elements.stream().<Element>map(TreeElement::handle).toList();
  }

  static List<Element> select(TreeNode top, String selector) {
    return handles(top.descendants(Selectors.compile(selector, top)));
  }

  static @Nullable Element closest(@Nullable TreeNode start, String selector) {
    Predicate<TreeElement> test = Selectors.compile(selector, start);
    for (TreeNode node = start; node != null; node = node.parentOrHost()) {
      if (node instanceof TreeElement element && test.test(element)) {
        return element.handle();
      }
    }
    return null;
  }

  /** As {@code closest} in a browser, which stops at a shadow root. */
  static @Nullable Element closestInTree(TreeElement start, String selector) {
    Predicate<TreeElement> test = Selectors.compile(selector);
    for (TreeElement element = start; element != null; element = element.parent()) {
      if (test.test(element)) {
        return element.handle();
      }
    }
    return null;
  }

  static List<Element> slotted(TreeElement slot) {
    List<Element> shown = new ArrayList<>();
    for (TreeElement element : FlatTree.assignedElements(slot)) {
      boolean forwards = element.is("slot") && element.root() instanceof ShadowRoot;
      shown.addAll(forwards ? slotted(element) : List.of(element.handle()));
    }
    return List.copyOf(shown);
  }
}
