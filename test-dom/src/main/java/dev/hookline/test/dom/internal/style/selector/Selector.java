package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One complex selector, matched from right to left. */
public final class Selector {
  /** A compound selector, and the combinator on its left. */
  record Step(char combinator, ElementCondition condition) {}

  /** Which elements of another tree a selector styles. */
  public enum Reach {
    OWN_TREE,
    SLOTTED,
    PART
  }

  /** A failure says which other elements would fail too, which avoids exponential backtracking. */
  private enum Outcome {
    MATCH,
    NOT_THIS,
    NO_SIBLING,
    NO_ANCESTOR
  }

  private final List<Step> steps;
  private final Reach reach;
  private final ElementCondition reached;
  private final String pseudoElement;
  private final long specificity;

  Selector(List<Step> steps, Reach reach, ElementCondition reached, String pseudoElement) {
    this.steps = steps;
    this.reach = reach;
    this.reached = reached;
    this.pseudoElement = pseudoElement;
    specificity =
        steps.stream().mapToLong(step -> step.condition.specificity()).sum()
            + reached.specificity()
            + (pseudoElement.isEmpty() ? 0 : ElementCondition.TYPE);
  }

  public long specificity() {
    return specificity;
  }

  public Reach reach() {
    return reach;
  }

  /** Such as "before"; empty if the selector styles the element itself. */
  public String pseudoElement() {
    return pseudoElement;
  }

  /** Whether it has no pseudo-element of any kind. */
  public boolean selectsElements() {
    return reach == Reach.OWN_TREE && pseudoElement.isEmpty();
  }

  /** Whether what stands before any pseudo-element matches. */
  public boolean matches(TreeElement element, MatchContext context) {
    return match(steps.size() - 1, element, context) == Outcome.MATCH;
  }

  /** Whether the element fits the selector's {@code ::slotted()} or {@code ::part()}, if any. */
  public boolean reaches(TreeElement element, ElementStates states) {
    return reach == Reach.OWN_TREE
        || reached.matches(element, new MatchContext(states, null, null));
  }

  /** Whether a relative selector looks at its anchor's siblings. */
  boolean startsSideways() {
    return isSideways(steps.get(1).combinator);
  }

  private static boolean isSideways(char combinator) {
    return combinator == '+' || combinator == '~';
  }

  private Outcome match(int index, TreeElement element, MatchContext context) {
    Step step = steps.get(index);
    if (!step.condition.matches(element, context)) {
      return Outcome.NOT_THIS;
    }
    if (index == 0) {
      return Outcome.MATCH;
    }
    char combinator = step.combinator;
    for (TreeElement other = next(combinator, element, context);
        other != null;
        other = next(combinator, other, context)) {
      Outcome outcome = match(index - 1, other, context);
      if (outcome == Outcome.MATCH || outcome == Outcome.NO_ANCESTOR || combinator == '+') {
        return outcome;
      }
      if (combinator == '>' || (combinator == '~' && outcome == Outcome.NO_SIBLING)) {
        return Outcome.NO_SIBLING;
      }
    }
    return isSideways(combinator) ? Outcome.NO_SIBLING : Outcome.NO_ANCESTOR;
  }

  private static @Nullable TreeElement next(
      char combinator, TreeElement from, MatchContext context) {
    return isSideways(combinator) ? context.previous(from) : context.parent(from);
  }
}
