package dev.hookline.test.dom.internal.events;

import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** Where the user's pointer is, going by the events that the user causes. */
public final class PointerState {
  private @Nullable TreeElement hovered;
  private @Nullable TreeElement pressed;
  private boolean usedLast;

  void note(String type, TreeElement target) {
    switch (type) {
      case "pointerover", "mouseover" -> hovered = target;
      case "pointerout", "mouseout" -> hovered = null;
      case "pointerup", "mouseup" -> pressed = null;
      case "pointerdown", "mousedown" -> {
        pressed = target;
        usedLast = true;
      }
      case "keydown" -> usedLast = false;
      default -> {}
    }
  }

  public @Nullable TreeElement hovered() {
    return hovered;
  }

  public @Nullable TreeElement pressed() {
    return pressed;
  }

  /** Whether a press of the pointer came after the last key. */
  public boolean wasUsedLast() {
    return usedLast;
  }
}
