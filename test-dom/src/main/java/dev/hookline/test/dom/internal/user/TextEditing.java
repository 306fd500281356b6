package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.Control;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;

/** What keys do to the text and the caret of a field. */
final class TextEditing {
  private TextEditing() {}

  static boolean isField(LiveElement element) {
    return element.isControl() && element.control().isTextField();
  }

  static int maxLength(LiveElement field) {
    int limit = field.is(InputType.NUMBER) ? -1 : field.intAttribute("maxlength", -1);
    return limit < 0 ? Integer.MAX_VALUE : limit;
  }

  static void moveToEnd(LiveElement field) {
    field.control().select(Integer.MAX_VALUE, Integer.MAX_VALUE);
  }

  static void selectAll(LiveElement field) {
    field.control().select(0, Integer.MAX_VALUE);
  }

  /** Types one character over the selection. */
  static void insert(LiveElement field, String character) {
    if (!mayEdit(field) || (field.is(InputType.NUMBER) && !"0123456789+-.eE".contains(character))) {
      return;
    }
    Control control = field.control();
    int kept = control.text().length() - (control.selectionEnd() - control.selectionStart());
    if (kept + character.length() <= maxLength(field)) {
      replace(field, control.selectionStart(), control.selectionEnd(), character);
    }
  }

  /** Deletes or moves the caret, if this is a key that does. */
  static void command(LiveElement field, String key) {
    Control control = field.control();
    String text = control.text();
    int start = control.selectionStart();
    int end = control.selectionEnd();
    int left = start == end && start > 0 ? text.offsetByCodePoints(start, -1) : start;
    int right = start == end && end < text.length() ? text.offsetByCodePoints(end, 1) : end;
    switch (key) {
      case "Backspace" -> delete(field, left, end);
      case "Delete" -> delete(field, start, right);
      case "ArrowLeft" -> moveTo(control, left);
      case "ArrowRight" -> moveTo(control, right);
      case "Home" -> moveTo(control, text.lastIndexOf('\n', start - 1) + 1);
      case "End" -> moveTo(control, (text + '\n').indexOf('\n', end));
      default -> {}
    }
  }

  private static void moveTo(Control control, int caret) {
    control.select(caret, caret);
  }

  private static void delete(LiveElement field, int start, int end) {
    if (mayEdit(field) && start < end) {
      replace(field, start, end, "");
    }
  }

  private static boolean mayEdit(LiveElement field) {
    return !field.has("readonly") && field.fire(BrowserEvents.BEFORE_INPUT);
  }

  private static void replace(LiveElement field, int start, int end, String inserted) {
    Control control = field.control();
    StringBuilder text = new StringBuilder(control.text());
    int at = Math.min(start, text.length()); // A "beforeinput" listener may have shortened it.
    control.edit(text.replace(at, end, inserted).toString(), at + inserted.length());
    field
        .page()
        .events()
        .atOnce(
            () -> {
              field.fire(BrowserEvents.INPUT);
              control.edited();
            });
  }
}
