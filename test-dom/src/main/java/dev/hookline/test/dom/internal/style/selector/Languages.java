package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.text.Bidi;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The pseudo-classes of language and writing direction, which elements inherit. */
final class Languages {
  private static final MatchContext.Question<Boolean> IS_TEXT_RIGHT_TO_LEFT =
      new MatchContext.Question<>();

  private Languages() {}

  /** {@code :lang()} with any of these ranges, in lower case. */
  static ElementCondition lang(List<String> ranges) {
    return ElementCondition.of(
        ElementCondition.CLASS,
        element -> {
          String language = language(element) + "-";
          return ranges.stream().anyMatch(range -> language.startsWith(range + "-"));
        });
  }

  static ElementCondition dir(String direction) {
    return new ElementCondition(
        ElementCondition.CLASS,
        (element, context) -> direction.equals(isRightToLeft(element, context) ? "rtl" : "ltr"));
  }

  private static String language(TreeElement element) {
    for (TreeNode node = element; node != null; node = node.parentOrHost()) {
      if (node instanceof TreeElement above) {
        String language =
            above.attribute(above.isSvg() && above.has("xml:lang") ? "xml:lang" : "lang");
        if (language != null) {
          return language.toLowerCase(Locale.ROOT);
        }
      }
    }
    return "";
  }

  private static boolean isRightToLeft(TreeElement element, MatchContext context) {
    TreeElement decider =
        FlatTree.closest(element, above -> hasOwnDirection(above) || above.is(InputType.TEL));
    if (decider == null || decider.attributeIs("dir", "ltr")) {
      return false;
    } else if (decider.attributeIs("dir", "rtl")) {
      return true;
    }
    return hasOwnDirection(decider)
        && context.answer(
            IS_TEXT_RIGHT_TO_LEFT,
            decider,
            auto -> {
              String text = decidingText(auto, context.states());
              return !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
            });
  }

  private static boolean hasOwnDirection(TreeElement element) {
    return element.is("bdi")
        || Stream.of("ltr", "rtl", "auto").anyMatch(value -> element.attributeIs("dir", value));
  }

  /** The text whose first letter gives {@code dir=auto} its direction. */
  private static String decidingText(TreeElement element, ElementStates states) {
    // Asking the page also tells it that the answer depends on text.
    String whole = states.text(element);
    if (element.is("input") || element.is("textarea")) {
      return whole;
    }
    StringBuilder own = new StringBuilder();
    FlatTree.walk(
        element,
        new FlatTree.Visitor() {
          @Override
          public boolean enter(TreeElement child) {
            return !hasOwnDirection(child) && !FlatTree.holdsCode(child) && !child.is("textarea");
          }

          @Override
          public void text(String text) {
            own.append(text);
          }
        });
    return own.toString().strip();
  }
}
