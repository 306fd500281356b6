package dev.hookline.test.dom.internal.page;

import dev.hookline.test.dom.internal.forms.Constraints;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.forms.Scale;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The properties that a browser works out for an input, text area, select, option or button. */
final class ControlProperties {
  private static final long DAY = Duration.ofDays(1).toMillis();

  private ControlProperties() {}

  /** The property's value; null if this control has none of that name. */
  static @Nullable Object read(TreeElement element, String name) {
    FormControl control = FormControl.of(element);
    Object own =
        switch (element.tag() + "." + name) {
          case "button.type" -> buttonType(element);
          case "input.type" -> element.inputType().keyword();
          case "input.indeterminate" -> false;
          case "input.valueAsNumber" -> asNumber(element.inputType(), control.value());
          case "option.text" -> Whitespace.collapse(element.text());
          case "option.label" ->
              element.has("label") ? element.attribute("label") : read(element, "text");
          case "option.index" -> indexOf(element);
          case "option.selected" -> isSelected(element);
          case "select.type" -> element.has("multiple") ? "select-multiple" : "select-one";
          case "select.length" -> control.options().size();
          case "select.selectedIndex" ->
              control.selectedOptions().isEmpty() ? -1 : indexOf(control.selectedOptions().get(0));
          case "textarea.type" -> "textarea";
          case "textarea.defaultValue" -> element.text();
          case "textarea.textLength" -> control.value().length();
          default -> null;
        };
    return own != null || element.is("option") ? own : ofAnyField(element, control, name);
  }

  private static @Nullable Object ofAnyField(
      TreeElement element, FormControl control, String name) {
    return switch (name) {
      case "selectionStart" -> hasSelection(element) ? control.selectionStart() : null;
      case "selectionEnd" -> hasSelection(element) ? control.selectionEnd() : null;
      case "selectionDirection" -> hasSelection(element) ? direction(control) : null;
      case "validationMessage" -> Constraints.of(element).message();
      case "willValidate" -> willValidate(element);
      default -> null;
    };
  }

  /** Whether code can read and set its selection, which it cannot in an email or number field. */
  static boolean hasSelection(TreeElement element) {
    return element.isControl()
        && FormControl.of(element).isTextField()
        && !element.is(InputType.EMAIL)
        && !element.is(InputType.NUMBER);
  }

  private static String direction(FormControl control) {
    return control.caret() < control.anchor() ? "backward" : "forward";
  }

  private static String buttonType(TreeElement button) {
    if (button.attributeIs("type", "reset")) {
      return "reset";
    }
    return FormRequests.isSubmitButton(button) ? "submit" : "button";
  }

  private static boolean willValidate(TreeElement element) {
    if (Forms.isDisabled(element)) {
      return false;
    }
    if (element.is("button") || (element.is("input") && element.inputType().isButton())) {
      return FormRequests.isSubmitButton(element)
          && !(element.is("input") && element.has("readonly"));
    }
    return element.is("select") || !(element.has("readonly") || element.is(InputType.HIDDEN));
  }

  private static int indexOf(TreeElement option) {
    TreeElement select = option.ancestor("select");
    return select == null ? 0 : FormControl.of(select).options().indexOf(option);
  }

  private static boolean isSelected(TreeElement option) {
    TreeElement select = option.ancestor("select");
    return select == null ? option.has("selected") : FormControl.of(select).isSelected(option);
  }

  /** Dates and times count milliseconds, apart from a month, which counts months. */
  private static double asNumber(InputType type, String value) {
    boolean numeric = type == InputType.NUMBER || type == InputType.RANGE || type.isDateOrTime();
    BigDecimal steps = numeric ? Scale.parse(type, value) : null;
    if (steps == null) {
      return Double.NaN;
    }
    return switch (type) {
      case DATE -> steps.doubleValue() * DAY;
      case WEEK -> (steps.doubleValue() * 7 - 3) * DAY; // Weeks count from Monday, 1969-12-29.
      case TIME, DATETIME_LOCAL -> steps.movePointRight(3).doubleValue();
      default -> steps.doubleValue();
    };
  }
}
