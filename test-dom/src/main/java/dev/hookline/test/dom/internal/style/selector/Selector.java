package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;

/** One complex selector, matched from right to left, or from left to right in {@code :has()}. */
public final class Selector {
  /** A compound selector with its {@link SelectorKeys}, and the combinator on its left. */
  record Step(Combinator combinator, ElementCondition condition, List<String> keys) {}

  /** Which elements of another tree a selector styles. */
  public enum Reach {
    OWN_TREE,
    SLOTTED,
    PART
  }

  private final List<Step> steps;
  private final Reach reach;
  private final ElementCondition reached;
  private final String pseudoElement;
  private final long specificity;
  private final int depth;
  private final long ownBits;
  private final long ancestorBits;

  Selector(
      List<Step> steps, Reach reach, ElementCondition reached, String pseudoElement, int depth) {
    this.steps = steps;
    this.depth = depth;
    this.reach = reach;
    this.reached = reached;
    this.pseudoElement = pseudoElement;
    long own =
        ElementCondition.add(
            reached.specificity(), pseudoElement.isEmpty() ? 0 : ElementCondition.TYPE);
    specificity =
        steps.stream()
            .mapToLong(step -> step.condition.specificity())
            .reduce(own, ElementCondition::add);
    ownBits = SelectorKeys.bits(steps.get(steps.size() - 1).keys);
    long above = 0;
    for (int i = 1; i < steps.size(); i++) {
      // The ancestors of an element's sibling are its own too.
      if (steps.get(i).combinator.leadsUp()) {
        above |= SelectorKeys.bits(steps.get(i - 1).keys);
      }
    }
    ancestorBits = above;
  }

  /** The {@link SelectorKeys} that an element needs in order to match. */
  public List<String> keys() {
    return steps.get(steps.size() - 1).keys;
  }

  /** The {@linkplain SelectorKeys#bits bits} of those keys. */
  public long ownBits() {
    return ownBits;
  }

  /** The bits of the keys that the element's ancestors need between them. */
  public long ancestorBits() {
    return ancestorBits;
  }

  /** The most steps that a match can have under way, counting those of the selectors inside it. */
  int depth() {
    return depth;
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
    return matchesUpTo(steps.size() - 1, element, context);
  }

  /** Whether the element fits the selector's {@code ::slotted()} or {@code ::part()}, if any. */
  public boolean reaches(TreeElement element, ElementStates states) {
    return reach == Reach.OWN_TREE
        || reached.matches(element, MatchContext.withoutHost(states, element.tree()));
  }

  /** Whether a relative selector, whose first step stands for the anchor, finds an element. */
  boolean matchesFrom(TreeElement anchor, MatchContext context) {
    return matchesFrom(0, anchor, context);
  }

  private boolean matchesUpTo(int index, TreeElement element, MatchContext context) {
    Step step = steps.get(index);
    return step.condition.matches(element, context)
        && (index == 0
            || step.combinator.findsLeftOf(
                element, context, other -> matchesUpTo(index - 1, other, context)));
  }

  private boolean matchesFrom(int index, TreeElement element, MatchContext context) {
    return steps.get(index).condition.matches(element, context)
        && (index == steps.size() - 1
            || steps
                .get(index + 1)
                .combinator
                .findsRightOf(element, context, other -> matchesFrom(index + 1, other, context)));
  }
}
