package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** What is hidden from assistive technology. */
public final class Exposure {
  private Exposure() {}

  /** The element itself or the ancestor that takes it out of the accessibility tree, if any. */
  public static @Nullable TreeElement hiddenBy(TreeElement element) {
    TreeElement unseen = Page.of(element).styles().unreadBy(element);
    if (unseen != null) {
      return unseen;
    }
    TreeElement muted = FlatTree.closest(element, Exposure::isAriaHidden);
    return muted != null ? muted : Page.of(element).focus().inertBy(element);
  }

  /** Whether the element hides itself and all below it, though it may be in view. */
  static boolean optsOut(TreeElement element) {
    return isAriaHidden(element) || element.has("inert");
  }

  private static boolean isAriaHidden(TreeElement element) {
    return element.attributeIs("aria-hidden", "true");
  }
}
