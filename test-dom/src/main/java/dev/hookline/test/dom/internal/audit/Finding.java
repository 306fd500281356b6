package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;

/**
 * One element that breaks one rule.
 *
 * @param problem a sentence on what is wrong
 * @param fix a sentence on what to do about it
 */
public record Finding(Rule rule, TreeElement element, String problem, String fix) {
  /** Whether the element is this part, is in it, or is shown in one of its slots. */
  public boolean isIn(TreeElement part) {
    return part.contains(element) || FlatTree.closest(element, part::equals) != null;
  }

  /** Enough of the element's markup, text and surroundings to find it in the source. */
  public String describeElement() {
    return Wording.locate(element);
  }
}
