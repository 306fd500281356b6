package dev.hookline.test.dom.internal.style.selector;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.htmlunit.html.DomElement;

/** A simple or compound selector: a test on one element, and its specificity. */
record Condition(long specificity, BiPredicate<DomElement, Context> test) {
  static final long TYPE = 1;
  static final long CLASS = 1L << 20;
  static final long ID = 1L << 40;
  static final Condition ANY = of(0, element -> true);

  /** A test on the element's own features, of which a host has none from within its tree. */
  static Condition of(long specificity, Predicate<DomElement> test) {
    return new Condition(
        specificity, (element, context) -> !context.isHost(element) && test.test(element));
  }

  static Condition allOf(List<Condition> parts) {
    return new Condition(
        parts.stream().mapToLong(Condition::specificity).sum(),
        (element, context) -> {
          for (Condition part : parts) {
            if (!part.matches(element, context)) {
              return false;
            }
          }
          return true;
        });
  }

  /** As {@code :is()}, whose specificity is that of its most specific argument. */
  static Condition anyOf(List<Selector> selectors) {
    return new Condition(
        selectors.stream().mapToLong(Selector::specificity).max().orElse(0),
        (element, context) -> {
          for (Selector selector : selectors) {
            if (selector.selectsElements() && selector.matches(element, context)) {
              return true;
            }
          }
          return false;
        });
  }

  boolean matches(DomElement element, Context context) {
    return test.test(element, context);
  }
}
