package dev.hookline.test.dom.internal.page;

import dev.hookline.html.Validity;
import dev.hookline.test.dom.internal.forms.Bounds;
import dev.hookline.test.dom.internal.forms.Constraints;
import dev.hookline.test.dom.internal.forms.CustomControl;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.forms.RadioGroup;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** The pseudo-classes of form controls, as Chromium matches them. */
final class ControlStates {
  private ControlStates() {}

  static boolean isChecked(TreeElement element) {
    if (element.is("option")) {
      TreeElement select = element.ancestor("select");
      return select == null ? element.has("selected") : FormControl.of(select).isSelected(element);
    }
    return isCheckable(element) && Forms.isChecked(element);
  }

  static boolean isDefault(TreeElement element) {
    if (FormRequests.isSubmitButton(element)) {
      TreeElement form = Forms.owner(element);
      return form != null
          && element.equals(
              Forms.controls(form).stream()
                  .filter(FormRequests::isSubmitButton)
                  .findFirst()
                  .orElse(null));
    }
    return element.is("option")
        ? element.has("selected")
        : isCheckable(element) && element.has("checked");
  }

  static boolean isIndeterminate(TreeElement element) {
    if (element.is(InputType.RADIO)) {
      return !RadioGroup.of(element).hasChecked();
    }
    return element.is("progress")
        ? !element.has("value")
        : element.is(InputType.CHECKBOX)
            && Boolean.TRUE.equals(element.handle().property("indeterminate"));
  }

  static boolean isDisabled(TreeElement element) {
    TreeElement select =
        element.is("option") || element.is("optgroup") ? element.ancestor("select") : null;
    return Forms.isDisabled(element) || (select != null && Forms.isDisabled(select));
  }

  static boolean isEnabled(TreeElement element) {
    return (element.isAnyControl() || element.is("fieldset") || element.is("optgroup"))
        && !isDisabled(element);
  }

  static boolean isRequired(TreeElement element) {
    return isField(element)
        && element.has("required")
        && !isButton(element)
        && !element.is(InputType.HIDDEN)
        && !element.is(InputType.RANGE)
        && !element.is(InputType.COLOR);
  }

  static boolean isOptional(TreeElement element) {
    return (isField(element) || element.is("button")) && !isRequired(element);
  }

  static boolean isEditable(TreeElement element) {
    if (element.is("input") || element.is("textarea")) {
      boolean typed = isTextField(element) || element.inputType().isDateOrTime();
      return typed && !element.has("readonly") && !Forms.isDisabled(element);
    }
    for (TreeElement above = element; above != null && !element.isSvg(); above = above.parent()) {
      String value = above.attribute("contenteditable");
      if (value != null && value.matches("(?i)|true|false|plaintext-only")) {
        return !value.equalsIgnoreCase("false");
      }
    }
    return false;
  }

  static boolean showsPlaceholder(TreeElement element) {
    if (!isTextField(element) || !element.has("placeholder")) {
      return false;
    }
    FormControl field = FormControl.of(element);
    return (field.wasLastSetByUser() ? field.text() : field.value()).isEmpty();
  }

  /** Whether it is either {@code :valid} or {@code :invalid}. */
  static boolean hasValidity(TreeElement element) {
    return element.is("form") || element.is("fieldset") || isValidated(element);
  }

  static boolean isInvalid(TreeElement element) {
    return hasValidity(element) && Constraints.isInvalid(element);
  }

  /** Whether it is either {@code :user-valid} or {@code :user-invalid}. */
  static boolean hasUserValidity(TreeElement element) {
    return isField(element) && FormControl.of(element).wasInteractedWith() && isValidated(element);
  }

  /** Whether it is either {@code :in-range} or {@code :out-of-range}. */
  static boolean hasRange(TreeElement element) {
    boolean steps =
        element.is(InputType.NUMBER)
            || element.is(InputType.RANGE)
            || (element.is("input") && element.inputType().isDateOrTime());
    if (!steps || !isValidated(element)) {
      return false;
    }
    Bounds bounds = Bounds.of(element);
    return bounds.min() != null
        || bounds.max() != null
        || FormControl.of(element).value().isEmpty();
  }

  static boolean isOutOfRange(TreeElement element) {
    if (!hasRange(element)) {
      return false;
    }
    Validity validity = Constraints.of(element);
    return validity.flags().contains(Validity.Flag.RANGE_UNDERFLOW)
        || validity.flags().contains(Validity.Flag.RANGE_OVERFLOW);
  }

  static boolean isTextField(TreeElement element) {
    return element.isControl() && FormControl.of(element).isTextField();
  }

  private static boolean isValidated(TreeElement element) {
    boolean takesPart =
        isButton(element)
            ? FormRequests.isSubmitButton(element) && !element.is(InputType.IMAGE)
            : (isField(element) && !element.is(InputType.HIDDEN))
                || CustomControl.of(element) != null;
    return takesPart
        && !(element.has("readonly") && !element.is("select") && !element.is("button"))
        && !Forms.isDisabled(element)
        && element.ancestor("datalist") == null;
  }

  private static boolean isField(TreeElement element) {
    return element.is("input") || element.is("select") || element.is("textarea");
  }

  private static boolean isCheckable(TreeElement element) {
    return element.is("input") && element.inputType().isCheckable();
  }

  private static boolean isButton(TreeElement element) {
    return element.is("button") || (element.is("input") && element.inputType().isButton());
  }
}
