package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.events.PageEvent;
import dev.hookline.test.dom.internal.events.TransferData;
import dev.hookline.test.dom.internal.events.TransferData.Access;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Map;

/** What the user does with the page's clipboard. */
final class Clipboard {
  private final Page page;

  Clipboard(Page page) {
    this.page = page;
  }

  void put(String text) {
    page.window().clipboard().setText(text);
  }

  /** A listener that prevents the event puts its own data on the clipboard. */
  void copy(TreeElement target, boolean cut) {
    if (target.is(InputType.PASSWORD)) {
      return;
    }
    TransferData own = new TransferData(Access.WRITE, Map.of(), List.of());
    if (!EventTarget.of(target)
        .fire(PageEvent.of(cut ? BrowserEvents.CUT : BrowserEvents.COPY).withTransfer(own))) {
      if (!own.texts().isEmpty()) {
        page.window().clipboard().setTexts(own.texts());
      }
      return;
    }
    String selection = TextEditing.isField(target) ? TextEditing.selection(target) : "";
    if (!selection.isEmpty() && !(cut && target.has("readonly"))) {
      put(selection);
      if (cut) {
        TextEditing.cutSelection(target);
      }
    }
  }

  void paste(TreeElement target) {
    TransferData data = new TransferData(Access.READ, page.window().clipboard().texts(), List.of());
    String text = data.get(TransferData.TEXT);
    if (EventTarget.of(target)
            .fire(PageEvent.of(BrowserEvents.PASTE).withData(text).withTransfer(data))
        && TextEditing.isField(target)
        && !data.types().isEmpty()) {
      TextEditing.insert(target, text, true);
    }
  }
}
