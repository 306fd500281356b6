package dev.hookline.test.dom.internal.page;

/** A reason why an action of the user's did less than it might have. Each concerns one element. */
public enum Obstacle {
  /** A control got no click. */
  DISABLED,
  /** Enter did not submit, since this default button of the form is disabled. */
  DEFAULT_BUTTON_DISABLED,
  /** Enter did not submit this form, which has no submit button. */
  NO_DEFAULT_BUTTON,
  /** Enter did not submit, since this field has no form. */
  FIELD_WITHOUT_FORM,
  /** A submit button has no form. */
  BUTTON_WITHOUT_FORM,
  /** A button of a form is not of a type that submits it. */
  PLAIN_BUTTON,
  /** A form has invalid controls. */
  INVALID_FORM,
  /** A label has no control to pass a click on to. */
  LABEL_WITHOUT_CONTROL,
  /** Text was typed while this had the focus. */
  NOT_A_FIELD,
  READ_ONLY,
  MAX_LENGTH,
  /** A number field has left out characters. */
  NOT_NUMERIC,
  /** A control is back as it was before the user's edit. */
  EDIT_UNDONE,
  /** A text field has kept an edit, of which the page will hear only with {@code change}. */
  EDIT_UNHEARD,
  NOT_DRAGGABLE,
  /** No listener let something be dropped here. */
  DROP_NOT_ALLOWED
}
