package dev.hookline.test.dom.internal.style;

import dev.hookline.test.dom.internal.page.LiveElement;
import java.util.function.Predicate;

/** CSS selectors as tests on a page's elements. */
public final class Selectors {
  private Selectors() {}

  /** A test for the elements that a selector list matches, each within its own tree. */
  public static Predicate<LiveElement> compile(String selectors) {
    return element -> element.node().matches(selectors, element.node());
  }
}
