package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.Control;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.PageEvent;

/** Changes the text of a field, with the events of each change. */
final class TextEditing {
  private TextEditing() {}

  static boolean isField(LiveElement element) {
    return element.isControl() && element.control().isTextField();
  }

  static String selection(LiveElement field) {
    Control control = field.control();
    return control.text().substring(control.selectionStart(), control.selectionEnd());
  }

  /** Puts as much of the text as the field takes in place of the selection. */
  static void insert(LiveElement field, String text, boolean pasted) {
    // A read-only field still announces what is typed, though not what is pasted or deleted.
    boolean allowed =
        (pasted || text.equals("\n"))
            ? mayEdit(field, text)
            : (announce(field, text) && !field.has("readonly"));
    if (!allowed) {
      return;
    }
    Control control = field.control();
    int start = control.selectionStart();
    int end = control.selectionEnd();
    String taken = text;
    if (field.is(InputType.NUMBER)) {
      taken =
          NumberFields.accepted(
              control.text().substring(0, start), text, control.text().substring(end));
    } else if (field.is("input")) {
      taken = text.replaceAll("\n+$", "").replace('\n', ' ');
    }
    taken = cut(taken, field.control().maxLength() - (control.text().length() - (end - start)));
    if (pasted || start < end || !taken.isEmpty()) {
      replace(field, start, end, taken);
    }
  }

  private static String cut(String text, int room) {
    if (text.length() <= room) {
      return text;
    }
    return room <= 0
        ? ""
        : text.substring(0, Character.isLowSurrogate(text.charAt(room)) ? room - 1 : room);
  }

  /** Deletes the selection, or else the character or word next to the caret. */
  static void delete(LiveElement field, boolean forwards, boolean word) {
    if (!mayEdit(field, "")) {
      return;
    }
    int start = field.control().selectionStart();
    int end = field.control().selectionEnd();
    if (start == end && forwards) {
      end = Caret.after(field, end, word);
    } else if (start == end) {
      start = Caret.before(field, start, word);
    }
    if (start < end) {
      replace(field, start, end, "");
    }
  }

  static boolean mayEdit(LiveElement field, String data) {
    return !field.has("readonly") && announce(field, data);
  }

  private static boolean announce(LiveElement field, String data) {
    return field.fire(PageEvent.of(BrowserEvents.BEFORE_INPUT).withData(data));
  }

  static void replace(LiveElement field, int start, int end, String inserted) {
    Control control = field.control();
    control.edit(
        new StringBuilder(control.text()).replace(start, end, inserted).toString(),
        start + inserted.length());
    field
        .page()
        .events()
        .atOnce(
            () -> {
              field.fire(PageEvent.of(BrowserEvents.INPUT).withData(inserted));
              control.edited();
            });
  }

  /** Gives a control a whole new value, as a stepper or a picker does. */
  static void setAndCommit(LiveElement input, String text) {
    Control control = input.control();
    String before = control.value();
    control.edit(text, text.length());
    if (!control.value().equals(before)) {
      input
          .page()
          .events()
          .atOnce(
              () -> {
                input.fire(BrowserEvents.INPUT);
                control.commit();
                control.edited();
              });
    }
  }
}
