package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.style.selector.MatchContext;
import dev.hookline.test.dom.internal.style.selector.Selector;
import dev.hookline.test.dom.internal.style.selector.SelectorParser;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** CSS selectors as tests on a page's elements. */
public final class Selectors {
  private Selectors() {}

  /**
   * A test for the elements that a selector list matches, each within its own tree.
   *
   * @throws IllegalArgumentException with the reason, if the text is no such list
   */
  public static Predicate<TreeElement> compile(String text) {
    return testFor(parse(text));
  }

  /** As {@link #compile(String)}, with {@code :scope} standing for an element, if there is one. */
  public static Predicate<TreeElement> compile(String text, @Nullable TreeNode scope) {
    Predicate<TreeElement> checked = compile(text);
    return scope instanceof TreeElement element && SelectorParser.usesScope(text)
        ? testFor(SelectorParser.parseIn(element, text))
        : checked;
  }

  private static Predicate<TreeElement> testFor(List<Selector> selectors) {
    return element -> {
      MatchContext context = MatchContext.of(Page.of(element).styles().states(), element.root());
      // A template's content is no part of the page, even where a render made it the children.
      return selectors.stream().anyMatch(selector -> selector.matches(element, context))
          && element.ancestor("template") == null;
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
