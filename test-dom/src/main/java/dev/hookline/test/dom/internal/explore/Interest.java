package dev.hookline.test.dom.internal.explore;

import dev.hookline.html.Element;
import dev.hookline.test.dom.internal.events.EventTarget;
import org.jspecify.annotations.Nullable;

/**
 * What an element's listeners wait for. Sets of these are bit masks, since each step needs many.
 */
enum Interest {
  CLICK,
  PRESS_DOWN,
  RELEASE,
  DOUBLE_CLICK,
  RIGHT_CLICK,
  HOVER,
  UNHOVER,
  KEY,
  LEAVE_FIELD,
  DROP;

  static int of(@Nullable Element target) {
    int mask = 0;
    if (target instanceof EventTarget listening) {
      for (String type : listening.listenedTypes()) {
        Interest interest = in(type);
        mask |= interest == null ? 0 : interest.bit();
      }
    }
    return mask;
  }

  boolean isIn(int mask) {
    return (mask & bit()) != 0;
  }

  @SuppressWarnings("EnumOrdinal") // No mask is stored.
  private int bit() {
    return 1 << ordinal();
  }

  private static @Nullable Interest in(String type) {
    return switch (type) {
      case "click" -> CLICK;
      case "pointerdown", "mousedown" -> PRESS_DOWN;
      case "pointerup", "mouseup" -> RELEASE;
      case "dblclick" -> DOUBLE_CLICK;
      case "contextmenu" -> RIGHT_CLICK;
      case "pointerenter", "pointerover", "mouseenter", "mouseover" -> HOVER;
      case "pointerleave", "pointerout", "mouseleave", "mouseout" -> UNHOVER;
      case "keydown", "keypress", "keyup" -> KEY;
      case "change", "blur", "focusout" -> LEAVE_FIELD;
      case "dragover", "drop" -> DROP;
      default -> null;
    };
  }
}
