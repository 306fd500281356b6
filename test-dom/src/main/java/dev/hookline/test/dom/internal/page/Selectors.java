package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.style.selector.Context;
import dev.hookline.test.dom.internal.style.selector.PageView;
import dev.hookline.test.dom.internal.style.selector.Selector;
import dev.hookline.test.dom.internal.style.selector.SelectorParser;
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
  public static Predicate<LiveElement> compile(String text) {
    List<Selector> selectors = parse(text);
    return element -> {
      PageView page = element.page().styles().view();
      Context context = Context.of(page, page.root(element.node()));
      return selectors.stream().anyMatch(selector -> selector.matches(element.node(), context));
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
