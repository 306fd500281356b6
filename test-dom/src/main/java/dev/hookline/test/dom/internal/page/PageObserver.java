package dev.hookline.test.dom.internal.page;

import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.htmlunit.html.DomText;
import org.jspecify.annotations.Nullable;

/**
 * Hears of each change to a node that is in the page, right after it. A subtree is built unheard
 * and then reported whole, by {@link #inserted}.
 */
public interface PageObserver {
  /** A subtree was added or moved. Its parent is an element or a {@link ShadowRoot}. */
  void inserted(DomNode node);

  /** A subtree was taken out. */
  void removed(DomNode node);

  void textChanged(DomText text);

  void attributeChanged(LiveElement element, String name, @Nullable String value);

  /** Code set a property, or changed a control's {@code value} or {@code checked}. */
  void propertyChanged(LiveElement element, String name, @Nullable Object value);

  void shadowAttached(ShadowRoot root);

  /** HtmlUnit made a new node for an input whose type changed. It is still the same element. */
  void replaced(DomElement old, LiveElement element);

  /** An element became form-associated, or its form value or validity changed. */
  default void internalsChanged(LiveElement element, CustomControl internals) {}

  /** The focus moved to this element, or to none. */
  void focusChanged(@Nullable LiveElement element);
}
