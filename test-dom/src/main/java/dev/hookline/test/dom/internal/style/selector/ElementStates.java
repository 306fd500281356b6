package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.TreeElement;

/** Answers the pseudo-classes that depend on the focus, the pointer or a control's state. */
public interface ElementStates {
  boolean is(TreeElement element, PseudoState state);

  /**
   * How often {@link #is} was asked. A result found without asking follows from the markup alone.
   */
  long reads();
}
