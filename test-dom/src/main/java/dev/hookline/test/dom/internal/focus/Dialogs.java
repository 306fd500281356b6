package dev.hookline.test.dom.internal.focus;

import dev.hookline.test.dom.internal.events.BrowserEvents;
import dev.hookline.test.dom.internal.events.EventTarget;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens and closes a page's {@code <dialog>} elements, and knows which are modal. */
public final class Dialogs {
  private record Modal(TreeElement dialog, @Nullable TreeElement opener) {}

  private final Focus focus;
  private final Deque<Modal> modals = new ArrayDeque<>();
  private Consumer<TreeElement> onOpening = dialog -> {};

  Dialogs(Focus focus) {
    this.focus = focus;
  }

  /** The modal dialog in front, which makes all else inert. */
  public @Nullable TreeElement top() {
    modals.removeIf(modal -> !modal.dialog.has("open") || !modal.dialog.isConnected());
    return modals.isEmpty() ? null : modals.element().dialog;
  }

  public boolean isModal(TreeElement dialog) {
    return top() != null && modals.stream().anyMatch(modal -> modal.dialog.equals(dialog));
  }

  /** Has {@code listener} hear of each modal dialog that opens, before the focus moves into it. */
  public void whenOpening(Consumer<TreeElement> listener) {
    onOpening = listener;
  }

  /** Opens a dialog in front of the page, and moves the focus into it. */
  public void showModal(TreeElement dialog) {
    requireDialog(dialog, "showModal");
    if (isModal(dialog)) {
      return;
    }
    if (dialog.has("open") || !dialog.isConnected()) {
      throw new IllegalStateException(
          "Cannot show "
              + dialog
              + " as a modal: it is "
              + (dialog.has("open") ? "already open." : "not in the page."));
    }
    if (!EventTarget.of(dialog).fire(BrowserEvents.BEFORE_OPEN)
        || dialog.has("open")
        || !dialog.isConnected()) {
      return;
    }
    Modal modal = new Modal(dialog, focus.current());
    dialog.tree().setAttribute(dialog, "open", "");
    modals.push(modal);
    onOpening.accept(dialog);
    focusInside(dialog);
    EventTarget.of(dialog).fire(BrowserEvents.TOGGLE);
  }

  /** Moves the focus to where it starts in a dialog that has just opened. */
  public void focusInside(TreeElement dialog) {
    List<TreeElement> takers = FlatTree.descendants(dialog, focus::canTake);
    TreeElement first =
        takers.stream()
            .filter(taker -> taker.has("autofocus"))
            .findFirst()
            .or(() -> takers.stream().findFirst())
            .orElse(dialog);
    focus.moveTo(dialog.has("autofocus") ? dialog : first);
  }

  /** Closes an open dialog, and gives the focus back to whatever had it before a modal one. */
  public void close(TreeElement dialog, @Nullable String result) {
    requireDialog(dialog, "close");
    if (dialog.has("open")) {
      EventTarget.of(dialog).fire(BrowserEvents.BEFORE_CLOSE);
    }
    if (!dialog.has("open")) {
      return;
    }
    Optional<TreeElement> opener =
        modals.stream().filter(modal -> modal.dialog.equals(dialog)).findFirst().map(Modal::opener);
    dialog.tree().setAttribute(dialog, "open", null);
    modals.removeIf(modal -> modal.dialog.equals(dialog));
    if (result != null) {
      dialog.tree().setProperty(dialog, "returnValue", result);
    }
    opener.filter(focus::canTake).ifPresent(focus::moveTo);
    EventTarget.of(dialog).fire(BrowserEvents.TOGGLE);
    EventTarget.of(dialog).fire(BrowserEvents.CLOSE);
  }

  /** Closes a dialog unless a listener prevents its {@code cancel} event. */
  public void requestClose(TreeElement dialog, @Nullable String result) {
    if (dialog.has("open") && EventTarget.of(dialog).fire(BrowserEvents.CANCEL)) {
      close(dialog, result);
    }
  }

  Runnable save() {
    List<Modal> saved = List.copyOf(modals);
    return () -> {
      modals.clear();
      modals.addAll(saved);
    };
  }

  private static void requireDialog(TreeElement element, String method) {
    if (!element.is("dialog")) {
      throw new IllegalStateException(method + "() is for a <dialog>, not " + element + ".");
    }
  }
}
