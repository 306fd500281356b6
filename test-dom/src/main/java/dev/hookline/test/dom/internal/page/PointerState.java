package dev.hookline.test.dom.internal.page;

import org.jspecify.annotations.Nullable;

/** Where the user's pointer is, going by the events that the user causes. */
final class PointerState {
  private @Nullable LiveElement hovered;
  private @Nullable LiveElement pressed;
  private boolean usedLast;

  void note(String type, LiveElement target) {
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

  @Nullable LiveElement hovered() {
    return hovered;
  }

  @Nullable LiveElement pressed() {
    return pressed;
  }

  /** Whether a press of the pointer came after the last key. */
  boolean wasUsedLast() {
    return usedLast;
  }
}
