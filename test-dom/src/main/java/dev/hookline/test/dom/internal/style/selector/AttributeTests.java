package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Class and attribute selectors. */
final class AttributeTests {
  /** The attributes whose values HTML compares in any case. */
  private static final Set<String> CASELESS =
      Set.of(
          "align",
          "charset",
          "checked",
          "dir",
          "disabled",
          "enctype",
          "hreflang",
          "lang",
          "media",
          "method",
          "multiple",
          "readonly",
          "rel",
          "scope",
          "selected",
          "shape",
          "target",
          "type");

  private AttributeTests() {}

  static ElementCondition hasWord(String attribute, String word) {
    return ElementCondition.of(
        ElementCondition.CLASS, element -> containsWord(element.attributeOrEmpty(attribute), word));
  }

  /** Reads {@code [name]} or {@code [name OPERATOR value FLAG]}, and reports the name. */
  static ElementCondition parse(CssToken brackets, Consumer<String> onName) {
    List<CssToken> tokens = CssToken.withoutBlanks(brackets.children());
    if (tokens.size() > 2 && tokens.get(0).is('*') && tokens.get(1).is('|')) {
      tokens = tokens.subList(2, tokens.size());
    }
    if (tokens.isEmpty() || tokens.get(0).kind() != Kind.IDENT) {
      throw bad(brackets);
    }
    String name = tokens.get(0).value();
    onName.accept(name);
    if (tokens.size() == 1) {
      return ElementCondition.of(ElementCondition.CLASS, element -> element.has(name));
    }
    int equals = tokens.get(1).is('=') ? 1 : 2;
    int rest = tokens.size() - equals - 1;
    if (rest < 1 || rest > 2 || !tokens.get(equals).is('=')) {
      throw bad(brackets);
    }
    CssToken value = tokens.get(equals + 1);
    CssToken flag = tokens.get(tokens.size() - 1);
    if ((value.kind() != Kind.IDENT && value.kind() != Kind.STRING)
        || (rest == 2 && !flag.is(Kind.IDENT, "i") && !flag.is(Kind.IDENT, "s"))) {
      throw bad(brackets);
    }
    boolean caseless =
        rest == 2 ? flag.is(Kind.IDENT, "i") : CASELESS.contains(name.toLowerCase(Locale.ROOT));
    String sought = fold(value.value(), caseless);
    Predicate<String> test =
        switch (tokens.get(1).source()) {
          case "=" -> sought::equals;
          case "~" -> text -> sought.indexOf(' ') < 0 && containsWord(text, sought);
          case "|" -> text -> text.equals(sought) || text.startsWith(sought + "-");
          case "^" -> text -> !sought.isEmpty() && text.startsWith(sought);
          case "$" -> text -> !sought.isEmpty() && text.endsWith(sought);
          case "*" -> text -> !sought.isEmpty() && text.contains(sought);
          default -> throw bad(brackets);
        };
    return ElementCondition.of(
        ElementCondition.CLASS,
        element -> element.has(name) && test.test(fold(element.attributeOrEmpty(name), caseless)));
  }

  private static String fold(String text, boolean caseless) {
    return caseless ? text.toLowerCase(Locale.ROOT) : text;
  }

  private static boolean containsWord(String text, String word) {
    int at = word.isEmpty() ? -1 : text.indexOf(word);
    while (at >= 0 && !(isGap(text, at - 1) && isGap(text, at + word.length()))) {
      at = text.indexOf(word, at + 1);
    }
    return at >= 0;
  }

  private static boolean isGap(String text, int index) {
    return index < 0 || index == text.length() || text.charAt(index) <= ' ';
  }

  private static IllegalArgumentException bad(CssToken brackets) {
    return new IllegalArgumentException(
        CssToken.text(List.of(brackets)) + " is not of the form [name] or [name=\"value\"]");
  }
}
