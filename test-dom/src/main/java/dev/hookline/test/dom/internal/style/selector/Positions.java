package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pseudo-classes that count an element's siblings. */
final class Positions {
  private static final Pattern FORMULA =
      Pattern.compile("([+-]?)(\\d{0,9})n([+-]\\d{1,9})?|([+-]?\\d{1,9})");

  private Positions() {}

  /** A test such as {@code nth-last-child}, which counts the siblings that fit {@code among}. */
  static ElementCondition nth(String name, String formula, ElementCondition among) {
    Matcher parts =
        FORMULA.matcher(
            formula.toLowerCase(Locale.ROOT).replace("odd", "2n+1").replace("even", "2n"));
    if (!parts.matches()) {
      throw new IllegalArgumentException("\"" + formula + "\" is not of the form 2n+1");
    }
    boolean fixed = parts.group(4) != null;
    int step =
        fixed
            ? 0
            : Integer.parseInt(parts.group(1) + (parts.group(2).isEmpty() ? "1" : parts.group(2)));
    String offsetText = parts.group(fixed ? 4 : 3);
    int offset = offsetText == null ? 0 : Integer.parseInt(offsetText);
    boolean fromEnd = name.contains("last");
    boolean ofType = name.endsWith("of-type");
    return new ElementCondition(
        ElementCondition.CLASS + among.specificity(),
        (element, context) -> {
          if (!among.matches(element, context)) {
            return false;
          }
          int position = 0;
          for (TreeElement other = element;
              other != null && (step > 0 || position <= offset);
              other = fromEnd ? other.nextElement() : other.previousElement()) {
            if (ofType ? other.tag().equals(element.tag()) : among.matches(other, context)) {
              position++;
            }
          }
          int distance = position - offset;
          return step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0;
        });
  }
}
