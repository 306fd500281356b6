package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.test.dom.internal.style.selector.Selector;
import dev.hookline.test.dom.internal.style.selector.SelectorParser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule's selectors, parsed when first needed. Those of most rules never are. */
final class SelectorList {
  private final String text;
  private final @Nullable SelectorList outer;
  private @Nullable List<Selector> selectors;

  /** Takes the list of the rule in which this one is nested, if any. */
  SelectorList(String text, @Nullable SelectorList outer) {
    this.text = text;
    this.outer = outer;
  }

  /** None if one is bad, since a browser then drops the whole rule. */
  synchronized List<Selector> selectors() {
    if (selectors == null) {
      try {
        selectors = SelectorParser.parse(text, outer == null ? null : outer.selectors());
      } catch (IllegalArgumentException bad) {
        selectors = List.of();
      }
    }
    return selectors;
  }

  boolean isValid() {
    return !selectors().isEmpty();
  }
}
