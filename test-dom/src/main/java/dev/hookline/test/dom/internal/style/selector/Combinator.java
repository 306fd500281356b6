package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.style.selector.MatchContext.Question;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One combinator of one selector. It searches an element's relatives for one that fits the rest of
 * the selector, and has the context remember the outcome for each element that it passes.
 */
final class Combinator {
  private final char symbol;
  private final Question<Boolean> question = new Question<>();

  /** Takes {@code >}, {@code +}, {@code ~} or a space. */
  Combinator(char symbol) {
    this.symbol = symbol;
  }

  /** Whether what stands on its left is an ancestor, and not a sibling. */
  boolean leadsUp() {
    return symbol == ' ' || symbol == '>';
  }

  /** Whether an element that can stand on the left of this one fits. */
  boolean findsLeftOf(TreeElement element, MatchContext context, Predicate<TreeElement> fits) {
    return switch (symbol) {
      case '>' -> {
        TreeElement parent = context.parent(element);
        yield parent != null && context.answer(question, parent, fits::test);
      }
      case '+' -> {
        TreeElement previous = context.previous(element);
        yield previous != null && fits.test(previous);
      }
      case '~' -> findsAlong(context::previous, element, context, fits);
      default -> findsAlong(context::parent, element, context, fits);
    };
  }

  /** Whether an element that can stand on the right of this one fits, as {@code :has()} asks. */
  boolean findsRightOf(TreeElement element, MatchContext context, Predicate<TreeElement> fits) {
    return switch (symbol) {
      case '>' ->
          context.answer(
              question, element, parent -> context.children(parent).stream().anyMatch(fits));
      case '+' -> {
        TreeElement next = context.next(element);
        yield next != null && fits.test(next);
      }
      case '~' -> findsAlong(context::next, element, context, fits);
      default -> findsBelow(element, context, fits);
    };
  }

  private boolean findsAlong(
      Function<TreeElement, @Nullable TreeElement> step,
      TreeElement start,
      MatchContext context,
      Predicate<TreeElement> fits) {
    // For each element, whether it or one further along fits.
    Map<TreeElement, Boolean> known = context.answers(question);
    List<TreeElement> passed = new ArrayList<>();
    boolean found = false;
    for (TreeElement other = step.apply(start);
        other != null && !found;
        other = step.apply(other)) {
      Boolean earlier = known.get(other);
      if (earlier != null) {
        found = earlier;
        break;
      }
      passed.add(other);
      found = fits.test(other);
    }
    for (TreeElement other : passed) {
      known.put(other, found);
    }
    return found;
  }

  private record Open(TreeElement element, Iterator<TreeElement> children) {}

  private boolean findsBelow(TreeElement top, MatchContext context, Predicate<TreeElement> fits) {
    // For each element, whether one below it fits.
    Map<TreeElement, Boolean> known = context.answers(question);
    Boolean earlier = known.get(top);
    if (earlier != null) {
      return earlier;
    }
    Deque<Open> path = new ArrayDeque<>();
    path.push(new Open(top, context.children(top).iterator()));
    while (!path.isEmpty()) {
      Iterator<TreeElement> children = path.element().children;
      if (!children.hasNext()) {
        known.put(path.pop().element, false);
        continue;
      }
      TreeElement child = children.next();
      if (known.getOrDefault(child, false) || fits.test(child)) {
        path.forEach(open -> known.put(open.element, true));
        return true;
      }
      if (!known.containsKey(child)) {
        path.push(new Open(child, context.children(child).iterator()));
      }
    }
    return false;
  }
}
