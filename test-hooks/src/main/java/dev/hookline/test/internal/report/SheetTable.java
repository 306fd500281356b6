package dev.hookline.test.internal.report;

import java.util.HashMap;
import java.util.Map;

/** The style sheets of all the pages in a report, each written once. */
final class SheetTable {
  static final int LEFT_OUT = -1;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final StringBuilder html = new StringBuilder();
  private final Budget budget;
  private final Mask mask;

  SheetTable(Budget budget, Mask mask) {
    this.budget = budget;
    this.mask = mask;
  }

  /** The number by which the script finds this sheet, or {@link #LEFT_OUT}. */
  int numberOf(String css) {
    return numbers.computeIfAbsent(css, this::add);
  }

  private int add(String css) {
    int number = numbers.size();
    String template =
        "<template id=\"sheet-"
            + number
            + "\">"
            + Markup.escape(mask.inCode(css))
            + "</template>\n";
    if (!budget.take(template)) {
      return LEFT_OUT;
    }
    html.append(template);
    return number;
  }

  String html() {
    return html.toString();
  }
}
