package dev.hookline.test.dom.internal.window;

import dev.hookline.test.dom.internal.events.TransferData;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * The text on the page's own clipboard, which its code and its user share. It is not the system's.
 */
public final class ClipboardText {
  private record Copy(String text, CompletableFuture<String> outcome) {}

  private final Window window;
  private final Queue<Copy> copies = new ArrayDeque<>();
  private Map<String, String> texts = Map.of();
  private boolean allowed = true;

  ClipboardText(Window window) {
    this.window = window;
  }

  public String text() {
    return texts.getOrDefault(TransferData.TEXT, "");
  }

  public void setText(String text) {
    texts = text.isEmpty() ? Map.of() : Map.of(TransferData.TEXT, text);
  }

  /** All that is on the clipboard, by media type. */
  public Map<String, String> texts() {
    return texts;
  }

  public void setTexts(Map<String, String> texts) {
    this.texts = texts;
  }

  /** Sets whether code may write. The user always may. */
  public void setAllowed(boolean allowed) {
    this.allowed = allowed;
  }

  void continueFrom(ClipboardText earlier) {
    texts = earlier.texts;
    allowed = earlier.allowed;
  }

  CompletionStage<String> copy(String wanted) {
    Copy copy = new Copy(wanted, new CompletableFuture<>());
    copies.add(copy);
    if (!window.listener().copy(wanted)) {
      String refusal = allowed ? null : "Write permission denied.";
      window.later(() -> finishCopy(refusal));
    }
    return copy.outcome;
  }

  /** Ends the oldest copy that is under way, if any: well for null, or else with this reason. */
  public void finishCopy(@Nullable String refusal) {
    Copy copy = copies.poll();
    if (copy == null) {
      return;
    }
    if (refusal == null) {
      setText(copy.text);
      copy.outcome.complete(copy.text);
    } else {
      copy.outcome.completeExceptionally(
          new IllegalStateException("The browser refused to copy: " + refusal));
    }
  }
}
