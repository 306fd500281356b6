package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pseudo-classes that count an element's siblings. */
final class Positions {
  private static final Pattern FORMULA =
      Pattern.compile("([+-]?)(\\d{0,9})n\\s*([+-]\\s*\\d{1,9})?|([+-]?\\d{1,9})");

  private static final int UNCOUNTED = 0;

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
    int offset = offsetText == null ? 0 : Integer.parseInt(offsetText.replaceAll("\\s", ""));
    boolean fromEnd = name.contains("last");
    boolean ofType = name.endsWith("of-type");
    MatchContext.Question<Integer> question = new MatchContext.Question<>();
    return new ElementCondition(
        ElementCondition.add(ElementCondition.CLASS, among.specificity()),
        (element, context) -> {
          if (context.isHost(element)) {
            return false;
          }
          Map<TreeElement, Integer> positions = context.answers(question);
          if (!positions.containsKey(element)) {
            Map<String, Integer> counts = new HashMap<>();
            for (TreeElement sibling : siblings(element, fromEnd)) {
              boolean counted = among.matches(sibling, context);
              positions.put(
                  sibling,
                  counted ? counts.merge(ofType ? sibling.tag() : "", 1, Integer::sum) : UNCOUNTED);
            }
          }
          int position = positions.getOrDefault(element, UNCOUNTED);
          int distance = position - offset;
          return position != UNCOUNTED
              && (step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0);
        });
  }

  private static List<TreeElement> siblings(TreeElement element, boolean fromEnd) {
    TreeNode parent = element.parentNode();
    if (parent == null) {
      return List.of(element);
    }
    List<TreeElement> siblings = parent.childElements();
    if (fromEnd) {
      Collections.reverse(siblings);
    }
    return siblings;
  }
}
