package dev.hookline.test.dom.internal.page;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens and closes a page's {@code <dialog>} elements, and knows which are modal. */
public final class Dialogs {
  private record Modal(LiveElement dialog, @Nullable LiveElement opener) {}

  private final Focus focus;
  private final Deque<Modal> modals = new ArrayDeque<>();

  Dialogs(Focus focus) {
    this.focus = focus;
  }

  /** The modal dialog in front, which makes all else inert. */
  public @Nullable LiveElement top() {
    modals.removeIf(modal -> !modal.dialog.has("open") || !Trees.isConnected(modal.dialog.node()));
    return modals.isEmpty() ? null : modals.element().dialog;
  }

  void showModal(LiveElement dialog) {
    requireDialog(dialog, "showModal");
    if (dialog.has("open")
        && top() != null
        && modals.stream().anyMatch(modal -> modal.dialog.equals(dialog))) {
      return;
    }
    if (dialog.has("open") || !Trees.isConnected(dialog.node())) {
      throw new IllegalStateException(
          "Cannot show "
              + dialog
              + " as a modal: it is "
              + (dialog.has("open") ? "already open." : "not in the page."));
    }
    Modal modal = new Modal(dialog, focus.current());
    dialog.page().setAttribute(dialog, "open", "");
    modals.push(modal);
    List<LiveElement> takers = FlatTree.descendants(dialog, focus::canTake);
    LiveElement first =
        takers.stream()
            .filter(taker -> taker.has("autofocus"))
            .findFirst()
            .or(
                () ->
                    takers.stream()
                        .filter(taker -> taker.intAttribute("tabindex", 0) >= 0)
                        .findFirst())
            .orElse(dialog);
    focus.handOver(dialog.has("autofocus") ? dialog : first);
    dialog.fire(BrowserEvents.TOGGLE);
  }

  /** Closes an open dialog, and gives the focus back to whatever had it before a modal one. */
  public void close(LiveElement dialog, @Nullable String result) {
    requireDialog(dialog, "close");
    if (!dialog.has("open")) {
      return;
    }
    Optional<LiveElement> opener =
        modals.stream().filter(modal -> modal.dialog.equals(dialog)).findFirst().map(Modal::opener);
    dialog.page().setAttribute(dialog, "open", null);
    modals.removeIf(modal -> modal.dialog.equals(dialog));
    if (result != null) {
      dialog.page().setProperty(dialog, "returnValue", result);
    }
    opener.filter(focus::canTake).ifPresent(focus::handOver);
    dialog.fire(BrowserEvents.TOGGLE);
    dialog.fire(BrowserEvents.CLOSE);
  }

  /** Closes a dialog unless a listener prevents its {@code cancel} event. */
  public void requestClose(LiveElement dialog, @Nullable String result) {
    if (dialog.has("open") && dialog.fire(BrowserEvents.CANCEL)) {
      close(dialog, result);
    }
  }

  private static void requireDialog(LiveElement element, String method) {
    if (!element.is("dialog")) {
      throw new IllegalStateException(method + "() is for a <dialog>, not " + element + ".");
    }
  }
}
