package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.selector.PseudoState;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Locale;

/** The states that come from HTML as well as from ARIA, as Chromium combines the two. */
public final class WidgetStates {
  private WidgetStates() {}

  /** A widget has the {@code aria-disabled} of the nearest element around it that says. */
  public static boolean isDisabled(TreeElement element) {
    if (is(element, PseudoState.DISABLED)) {
      return true;
    }
    TreeElement decider =
        FlatTree.closest(
            element,
            above ->
                above.attributeIs("aria-disabled", "true")
                    || above.attributeIs("aria-disabled", "false"));
    return decider != null
        && decider.attributeIs("aria-disabled", "true")
        && (decider.equals(element) || Focus.isFocusableKind(element) || isItem(element));
  }

  /** These are reached through their container's active descendant, and need no tabindex. */
  private static boolean isItem(TreeElement element) {
    return switch (Roles.of(element)) {
      case "gridcell",
          "menuitem",
          "menuitemcheckbox",
          "menuitemradio",
          "option",
          "radio",
          "tab",
          "treeitem" ->
          true;
      default -> false;
    };
  }

  public static boolean isRequired(TreeElement element) {
    return is(element, PseudoState.REQUIRED)
        || (element.association() != null && element.has("required"))
        || element.attributeIs("aria-required", "true");
  }

  public static boolean isReadOnly(TreeElement element) {
    return (isTyped(element) && element.has("readonly"))
        || element.attributeIs("aria-readonly", "true");
  }

  /**
   * One of "true", "false", "grammar" and "spelling". A field that is only empty is not yet
   * invalid.
   */
  public static String invalid(TreeElement element) {
    String stated = element.attributeOrEmpty("aria-invalid").strip().toLowerCase(Locale.ROOT);
    if (!stated.isEmpty()) {
      return stated.matches("false|grammar|spelling") ? stated : "true";
    }
    boolean isBlank = isTyped(element) && FormControl.of(element).text().isEmpty();
    return String.valueOf(element.isAnyControl() && !isBlank && is(element, PseudoState.INVALID));
  }

  public static boolean isModal(TreeElement element) {
    return element.attributeIs("aria-modal", "true")
        || (element.is("dialog") && is(element, PseudoState.MODAL));
  }

  public static boolean isMultiselectable(TreeElement element) {
    return element.is("select")
        ? element.has("multiple")
        : element.attributeIs("aria-multiselectable", "true");
  }

  private static boolean isTyped(TreeElement element) {
    return element.is("textarea")
        || (element.is("input")
            && (element.inputType().isText() || element.inputType().isDateOrTime()));
  }

  private static boolean is(TreeElement element, PseudoState state) {
    return Page.of(element).styles().states().is(element, state);
  }
}
