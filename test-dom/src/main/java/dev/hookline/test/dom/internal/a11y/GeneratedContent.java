package dev.hookline.test.dom.internal.a11y;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Set;

/** The text that {@code ::before} and {@code ::after} add to an element. */
final class GeneratedContent {
  private static final Set<String> NOTHING = Set.of("", "none", "normal");
  private static final Set<String> REPLACED =
      Set.of("br", "iframe", "img", "input", "select", "svg", "textarea", "video");

  private GeneratedContent() {}

  static boolean exists(TreeElement element, String side) {
    ComputedStyles styles = Page.of(element).styles();
    return styles.mayBeStyled(element)
        && !NOTHING.contains(styles.computed(element, side, "content"))
        && !styles.computed(element, side, "display").equals("none")
        && !REPLACED.contains(element.tag());
  }

  /** What is read out for "before" or "after": the alternative text if there is one. */
  static String text(TreeElement element, String side) {
    ComputedStyles styles = Page.of(element).styles();
    if (!exists(element, side) || styles.hiddenBy(element) != null) {
      return "";
    }
    List<List<CssToken>> forms =
        CssToken.split(CssTokenizer.tokenize(styles.computed(element, side, "content")), '/');
    StringBuilder text = new StringBuilder();
    for (CssToken token : forms.get(forms.size() - 1)) {
      text.append(text(token, element, side));
    }
    if (text.isEmpty() || !styles.computed(element, side, "visibility").equals("visible")) {
      return "";
    }
    boolean runsOn =
        forms.size() == 1 && styles.computed(element, side, "display").equals("inline");
    return runsOn ? text.toString() : " " + text + " ";
  }

  private static String text(CssToken token, TreeElement element, String side) {
    List<String> arguments =
        CssToken.split(token.children(), ',').stream()
            .map(argument -> argument.isEmpty() ? "" : argument.get(0).value())
            .toList();
    String first = arguments.get(0);
    String second = arguments.size() > 1 ? arguments.get(1) : "";
    if (token.is(Kind.FUNCTION, "attr")) {
      return element.has(first) ? element.attributeOrEmpty(first) : second;
    } else if (token.is(Kind.FUNCTION, "counter")) {
      List<String> values = Counters.at(element, side, first, second);
      return values.get(values.size() - 1);
    } else if (token.is(Kind.FUNCTION, "counters")) {
      String style = arguments.size() > 2 ? arguments.get(2) : "";
      return String.join(second, Counters.at(element, side, first, style));
    } else if (token.is(Kind.IDENT, "open-quote")) {
      return "“";
    } else if (token.is(Kind.IDENT, "close-quote")) {
      return "”";
    }
    return token.kind() == Kind.STRING ? token.value() : "";
  }
}
