package dev.hookline.internal.utility;

import dev.hookline.internal.css.CssTokenizer;
import java.util.List;

/**
 * Bounds the selectors that are written out for one sheet, where many rules may repeat long ones.
 */
final class SelectorBudget {
  private long written;

  /** Returns the selectors, unless they take the sheet over its limit. */
  List<String> count(List<String> selectors) {
    for (String selector : selectors) {
      written += selector.length();
      if (written > CssTokenizer.MAX_LENGTH) {
        throw new IllegalArgumentException(
            "Written out in full, the nested selectors around \"%.60s\" are over the limit of %d characters.\nNest less deeply, or use fewer & and commas at each level."
                .formatted(selector, CssTokenizer.MAX_LENGTH));
      }
    }
    return selectors;
  }
}
