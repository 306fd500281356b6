package dev.hookline.test.dom.internal.host;

import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** How a user operates a built-in form control. */
public enum ControlKind {
  /** A text area, or an input that holds text with a caret. */
  TEXT_FIELD,
  /** An input for a date, a time, a colour or a point in a range. */
  PICKER,
  /** A checkbox or a radio button. */
  CHECKABLE,
  /** An input that shows as a button. */
  INPUT_BUTTON,
  /** A button, a select, an option, or a file or hidden input. */
  OTHER,
  /** The element is not a built-in control. */
  NONE;

  public boolean isControl() {
    return this != NONE;
  }

  /** Whether the user edits its value. */
  public boolean isField() {
    return this == TEXT_FIELD || this == PICKER;
  }

  static ControlKind of(TreeElement element) {
    if (!element.isControl()) {
      return NONE;
    }
    if (FormControl.of(element).isTextField()) {
      return TEXT_FIELD;
    }
    if (!element.is("input")) {
      return OTHER;
    }
    InputType type = element.inputType();
    if (type.isDateOrTime() || type == InputType.RANGE || type == InputType.COLOR) {
      return PICKER;
    }
    if (type.isCheckable()) {
      return CHECKABLE;
    }
    return type.isButton() ? INPUT_BUTTON : OTHER;
  }
}
