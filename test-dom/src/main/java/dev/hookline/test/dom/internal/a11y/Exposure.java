package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.Focus;
import dev.hookline.test.dom.internal.page.LiveElement;
import org.jspecify.annotations.Nullable;

/** What is hidden from assistive technology. */
public final class Exposure {
  private Exposure() {}

  /** The element itself or the ancestor that takes it out of the accessibility tree, if any. */
  public static @Nullable LiveElement hiddenBy(LiveElement element) {
    LiveElement unseen = element.page().styles().hiddenBy(element);
    if (unseen != null) {
      return unseen;
    }
    LiveElement muted = FlatTree.closest(element, Exposure::isAriaHidden);
    return muted != null ? muted : Focus.inertBy(element);
  }

  /** Whether the element hides itself and all below it, though it may be in view. */
  static boolean optsOut(LiveElement element) {
    return isAriaHidden(element) || element.has("inert");
  }

  private static boolean isAriaHidden(LiveElement element) {
    return element.attributeIs("aria-hidden", "true");
  }
}
