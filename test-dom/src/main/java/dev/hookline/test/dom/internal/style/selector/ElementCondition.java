package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** A simple or compound selector: a test on one element, and its specificity. */
record ElementCondition(long specificity, BiPredicate<TreeElement, MatchContext> test) {
  static final long TYPE = 1;
  static final long CLASS = 1L << 20;
  static final long ID = 1L << 40;
  static final ElementCondition ANY = of(0, element -> true);

  /** Adds specificities. No number of types outweighs a class, and no number of classes an id. */
  static long add(long first, long second) {
    long most = CLASS - 1;
    long sum = 0;
    for (long unit : new long[] {TYPE, CLASS, ID}) {
      sum += unit * Math.min(most, (first / unit & most) + (second / unit & most));
    }
    return sum;
  }

  /** A test on the element itself. A host never passes one from inside its own shadow tree. */
  static ElementCondition of(long specificity, Predicate<TreeElement> test) {
    return new ElementCondition(
        specificity, (element, context) -> !context.isHost(element) && test.test(element));
  }

  static ElementCondition allOf(List<ElementCondition> parts) {
    return new ElementCondition(
        parts.stream().mapToLong(ElementCondition::specificity).reduce(0, ElementCondition::add),
        (element, context) -> {
          for (ElementCondition part : parts) {
            if (!part.matches(element, context)) {
              return false;
            }
          }
          return true;
        });
  }

  /** As {@code :is()}, whose specificity is that of its most specific argument. */
  static ElementCondition anyOf(List<Selector> selectors) {
    return new ElementCondition(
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

  /** This test, made only once for each element however many selectors share it. */
  ElementCondition remembered() {
    MatchContext.Question<Boolean> question = new MatchContext.Question<>();
    return new ElementCondition(
        specificity,
        (element, context) -> context.answer(question, element, same -> matches(same, context)));
  }

  boolean matches(TreeElement element, MatchContext context) {
    return test.test(element, context);
  }
}
