package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** The user's own clipboard, which is not the system's. */
final class Clipboard {
  private String text = "";

  void put(String newText) {
    text = newText;
  }

  void copy(TreeElement target, boolean cut) {
    if (target.is(InputType.PASSWORD)
        || !EventTarget.of(target).fire(cut ? BrowserEvents.CUT : BrowserEvents.COPY)) {
      return;
    }
    String selection = TextEditing.isField(target) ? TextEditing.selection(target) : "";
    if (!selection.isEmpty() && !(cut && target.has("readonly"))) {
      text = selection;
      if (cut) {
        TextEditing.delete(target, false, false);
      }
    }
  }

  void paste(TreeElement target) {
    if (EventTarget.of(target).fire(PageEvent.of(BrowserEvents.PASTE).withData(text))
        && TextEditing.isField(target)
        && !text.isEmpty()) {
      TextEditing.insert(target, text, true);
    }
  }
}
