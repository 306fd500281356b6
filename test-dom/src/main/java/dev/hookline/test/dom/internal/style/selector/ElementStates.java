package dev.hookline.test.dom.internal.style.selector;

import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** Answers the pseudo-classes that depend on the focus, the pointer, a control's state or text. */
public interface ElementStates {
  /** A width and a height in CSS pixels. */
  record Size(double width, double height) {}

  boolean is(TreeElement element, PseudoState state);

  /** The size that the test has given the element, or null if it has given none. */
  @Nullable Size statedSize(TreeElement element);

  /**
   * A field's value or another element's text, which can change while the markup stays the same.
   */
  String text(TreeElement element);

  /**
   * A number that moves on when an earlier answer may no longer hold. Whatever was worked out from
   * the answers can be kept while this number and the markup stay the same.
   */
  long version();
}
