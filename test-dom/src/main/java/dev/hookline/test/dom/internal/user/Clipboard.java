package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.BrowserEvents;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.PageEvent;

/** The user's own clipboard, which is not the system's. */
final class Clipboard {
  private String text = "";

  void put(String newText) {
    text = newText;
  }

  void copy(LiveElement target, boolean cut) {
    if (target.is(InputType.PASSWORD)
        || !target.fire(cut ? BrowserEvents.CUT : BrowserEvents.COPY)) {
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

  void paste(LiveElement target) {
    if (target.fire(PageEvent.of(BrowserEvents.PASTE).withData(text))
        && TextEditing.isField(target)
        && !text.isEmpty()) {
      TextEditing.insert(target, text, true);
    }
  }
}
