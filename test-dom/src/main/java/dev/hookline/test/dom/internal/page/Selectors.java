package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.style.selector.MatchContext;
import dev.hookline.test.dom.internal.style.selector.Selector;
import dev.hookline.test.dom.internal.style.selector.SelectorParser;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.function.Predicate;

/** CSS selectors as tests on a page's elements. */
public final class Selectors {
  private Selectors() {}

  /**
   * A test for the elements that a selector list matches, each within its own tree.
   *
   * @throws IllegalArgumentException with the reason, if the text is no such list
   */
  public static Predicate<TreeElement> compile(String text) {
    List<Selector> selectors = parse(text);
    return element -> {
      MatchContext context = MatchContext.of(Page.of(element).styles().states(), element.root());
      return selectors.stream().anyMatch(selector -> selector.matches(element, context));
    };
  }

  private static List<Selector> parse(String text) {
    try {
      List<Selector> selectors = SelectorParser.parse(text, null);
      if (!selectors.stream().allMatch(Selector::selectsElements)) {
        throw new IllegalArgumentException("a pseudo-element cannot be searched for");
      }
      return selectors;
    } catch (IllegalArgumentException bad) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a CSS selector for elements: " + bad.getMessage() + ".", bad);
    }
  }
}
