package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.page.Obstacle;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** Changes the text of a field, with the events of each change. */
final class TextEditing {
  private TextEditing() {}

  static boolean isField(TreeElement element) {
    return element.isControl() && FormControl.of(element).isTextField();
  }

  static String selection(TreeElement field) {
    FormControl control = FormControl.of(field);
    return control.text().substring(control.selectionStart(), control.selectionEnd());
  }

  /** Puts as much of the text as the field takes in place of the selection. */
  static void insert(TreeElement field, String text, boolean pasted) {
    String typed = text.equals("\n") ? "insertLineBreak" : "insertText";
    String kind = pasted ? "insertFromPaste" : typed;
    // A read-only field fires beforeinput for typing, though not for pasting or deleting.
    boolean allowed =
        (pasted || text.equals("\n"))
            ? mayEdit(field, text, kind)
            : (announce(field, text, kind) && isWritable(field));
    if (!allowed) {
      return;
    }
    FormControl control = FormControl.of(field);
    int start = control.selectionStart();
    int end = control.selectionEnd();
    String taken = text.replace("\r\n", "\n").replace('\r', '\n');
    if (field.is(InputType.NUMBER)) {
      taken =
          NumberFields.accepted(
              control.text().substring(0, start), text, control.text().substring(end));
      if (taken.length() < text.length()) {
        Page.met(Obstacle.NOT_NUMERIC, field);
      }
    } else if (field.is("input")) {
      taken = taken.replaceAll("\n+$", "").replace('\n', ' ');
    }
    int room = control.maxLength() - (control.text().length() - (end - start));
    if (taken.length() > room) {
      Page.met(Obstacle.MAX_LENGTH, field);
      taken = cut(taken, room);
    }
    if (pasted || start < end || !taken.isEmpty()) {
      replace(field, start, end, taken, kind);
    }
  }

  private static String cut(String text, int room) {
    return room <= 0
        ? ""
        : text.substring(0, Character.isLowSurrogate(text.charAt(room)) ? room - 1 : room);
  }

  /** Deletes the selection, or else the character or word next to the caret. */
  static void delete(TreeElement field, boolean forwards, boolean word) {
    String kind = "delete" + (word ? "Word" : "Content") + (forwards ? "Forward" : "Backward");
    if (mayEdit(field, "", kind)) {
      remove(field, forwards, word, kind);
    }
  }

  static void cutSelection(TreeElement field) {
    if (mayEdit(field, "", "deleteByCut")) {
      remove(field, false, false, "deleteByCut");
    }
  }

  private static void remove(TreeElement field, boolean forwards, boolean word, String kind) {
    int start = FormControl.of(field).selectionStart();
    int end = FormControl.of(field).selectionEnd();
    if (start == end && forwards) {
      end = Caret.after(field, end, word);
    } else if (start == end) {
      start =
          word
              ? Caret.before(field, start, true)
              : Characters.backspace(FormControl.of(field).text(), start);
    }
    if (start < end) {
      replace(field, start, end, "", kind);
    }
  }

  static boolean mayEdit(TreeElement field, String data, String kind) {
    return isWritable(field) && announce(field, data, kind);
  }

  /** Asked when the user is about to change the field. */
  static boolean isWritable(TreeElement field) {
    if (field.has("readonly")) {
      Page.met(Obstacle.READ_ONLY, field);
    }
    return !field.has("readonly");
  }

  private static boolean announce(TreeElement field, String data, String kind) {
    return EventTarget.of(field)
        .fire(PageEvent.of(BrowserEvents.BEFORE_INPUT).withEdit(kind, data));
  }

  static void replace(TreeElement field, int start, int end, String inserted, String kind) {
    FormControl control = FormControl.of(field);
    Edit edit = new Edit(field);
    control.edit(
        new StringBuilder(control.text()).replace(start, end, inserted).toString(),
        start + inserted.length());
    edit.announce(
        () -> {
          EventTarget.of(field).fire(PageEvent.of(BrowserEvents.INPUT).withEdit(kind, inserted));
          control.edited();
        });
  }

  /** Gives a control a whole new value, as a stepper or a picker does. */
  static void setAndCommit(TreeElement input, String text) {
    FormControl control = FormControl.of(input);
    String before = control.value();
    Edit edit = new Edit(input);
    control.edit(text, text.length());
    if (!control.value().equals(before)) {
      edit.announce(
          () -> {
            EventTarget.of(input).fire(BrowserEvents.INPUT);
            control.commit();
            control.edited();
          });
    }
  }
}
