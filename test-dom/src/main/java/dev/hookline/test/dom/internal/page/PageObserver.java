package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.tree.ShadowRoot;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import dev.hookline.test.dom.internal.tree.TreeText;
import org.jspecify.annotations.Nullable;

/**
 * Hears of each change to a node that is in the page, right after it. A new subtree is built
 * outside the page, so it is reported only once, by {@link #inserted}.
 */
public interface PageObserver {
  /** A subtree was added or moved. Its parent is an element or a {@link ShadowRoot}. */
  void inserted(TreeNode node);

  /** A subtree was taken out. */
  void removed(TreeNode node);

  void textChanged(TreeText text);

  void attributeChanged(TreeElement element, String name, @Nullable String value);

  /** Code set a property, or changed a control's {@code value} or {@code checked}. */
  void propertyChanged(TreeElement element, String name, @Nullable Object value);

  void shadowAttached(ShadowRoot root);

  /** An element became form-associated, or its form value or validity changed. */
  default void internalsChanged(TreeElement element, CustomControl internals) {}

  /** The focus moved to this element, or to none. */
  void focusChanged(@Nullable TreeElement element);
}
