package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** What the user does with the page's clipboard. */
final class Clipboard {
  private final Page page;

  Clipboard(Page page) {
    this.page = page;
  }

  void put(String text) {
    page.window().clipboard().setText(text);
  }

  void copy(TreeElement target, boolean cut) {
    if (target.is(InputType.PASSWORD)
        || !EventTarget.of(target).fire(cut ? BrowserEvents.CUT : BrowserEvents.COPY)) {
      return;
    }
    String selection = TextEditing.isField(target) ? TextEditing.selection(target) : "";
    if (!selection.isEmpty() && !(cut && target.has("readonly"))) {
      put(selection);
      if (cut) {
        TextEditing.delete(target, false, false);
      }
    }
  }

  void paste(TreeElement target) {
    String text = page.window().clipboard().text();
    if (EventTarget.of(target).fire(PageEvent.of(BrowserEvents.PASTE).withData(text))
        && TextEditing.isField(target)
        && !text.isEmpty()) {
      TextEditing.insert(target, text, true);
    }
  }
}
