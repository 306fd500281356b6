package dev.hookline.test.dom.internal.tree;

import org.jspecify.annotations.Nullable;

/**
 * Hears of each change made through a {@link Tree}, in the page or outside it. Nodes come in the
 * form in which the tree takes them, so that a listener which ignores one makes no {@link
 * TreeNode}.
 */
public interface TreeListener {
  /** Anything that selectors or roles depend on may have changed. Most changes to text cannot. */
  void markupChanged();

  /** The text of any style sheet may have changed. */
  void allSheetsChanged();

  /** A {@code <style>} under this root is being added, removed or changed. */
  void sheetsChanged(TreeNode root);

  /** A subtree is about to be moved from its place in {@code parent}. */
  void willMove(Object node, Object parent);

  /** A subtree was added or moved. */
  void inserted(Object node);

  /** A subtree is about to be taken out of its parent. The listener must not change the tree. */
  void willRemove(Object node);

  /** A subtree was taken out of {@code parent}. */
  void removed(Object node, Object parent);

  void textChanged(Object text);

  /** An attribute is about to be set, or removed for null. It still has its old value. */
  void attributeWillChange(Object element, String name, @Nullable String value);

  void attributeChanged(Object element, String name, @Nullable String value);

  /** A control's state is about to change. {@code text} is its new text, if that is known. */
  void controlWillChange(TreeElement control, @Nullable String text);

  void propertyChanged(TreeElement element, String name, @Nullable Object value);

  void shadowAttached(ShadowRoot root);
}
