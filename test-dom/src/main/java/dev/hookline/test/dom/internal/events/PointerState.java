package dev.hookline.test.dom.internal.events;

import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.Tree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import org.jspecify.annotations.Nullable;

/** Where the user's pointer is, going by the events that the user causes. */
public final class PointerState {
  private @Nullable TreeElement hovered;
  private @Nullable TreeElement pressed;
  private boolean pressedWasRemoved;
  private boolean usedLast;

  void note(String type, TreeElement target) {
    switch (type) {
      case "pointerover", "mouseover" -> hovered = target;
      case "pointerout", "mouseout" -> hovered = null;
      case "pointerup", "mouseup", "pointercancel" -> pressed = null;
      case "pointerdown", "mousedown" -> {
        if (target.isConnected()) {
          pressed = target;
        }
        pressedWasRemoved &= type.equals("mousedown");
        usedLast = true;
      }
      case "keydown" -> usedLast = false;
      default -> {}
    }
  }

  /** Call this while a node that is being removed is still in its place. */
  public void willRemove(Object node) {
    if (pressed != null && Tree.holds(node, pressed)) {
      pressed = FlatTree.parent(Tree.element(node));
      pressedWasRemoved = true;
    }
  }

  /** Whether the element of the last press left the page while pressed, even if it came back. */
  public boolean wasPressedRemoved() {
    return pressedWasRemoved;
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
