package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** Tab must not stop on an element that assistive technology is not told about. */
final class FocusRules {
  private FocusRules() {}

  static void check(Target target) {
    TreeElement element = target.element();
    if (!Focus.isFocusableKind(element)) {
      return;
    }
    TreeElement hider =
        FlatTree.closest(element, above -> above.attributeIs("aria-hidden", "true"));
    if (hider != null && isTabStop(element)) {
      target.report(
          Rule.HIDDEN_FOCUSABLE,
          "Tab stops here, but aria-hidden%s hides it from screen readers."
              .formatted(hider.equals(element) ? "" : " on " + Wording.tag(hider)),
          "Use inert or hidden in place of aria-hidden, or give this tabindex=\"-1\".");
    }
    TreeElement outer = flattenedBy(element);
    if (outer != null && isTabStop(element)) {
      target.report(
          Rule.NESTED_FOCUSABLE,
          "Tab stops here, but screen readers take all that is in %s as plain text."
              .formatted(Wording.tag(outer)),
          "Put the two side by side.");
    }
  }

  /** The element above whose role makes all that is in it presentational, if any. */
  static @Nullable TreeElement flattenedBy(TreeElement element) {
    return FlatTree.closest(
        element,
        above -> !above.equals(element) && AriaRoles.hasPresentationalChildren(Roles.of(above)));
  }

  /** A negative tabindex on a host also takes its shadow tree out of the order. */
  static boolean isTabStop(TreeElement element) {
    TreeElement skipped =
        FlatTree.closest(
            element,
            above ->
                (above.equals(element) || above.shadowRoot() != null)
                    && above.intAttribute("tabindex", 0) < 0);
    return skipped == null && Page.of(element).focus().canTake(element);
  }
}
