package dev.hookline.test.dom.internal.page;

import dev.hookline.html.EventType;
import org.jspecify.annotations.Nullable;

/** The browser's own events, each with the options that Chromium sends it with. */
public final class BrowserEvents {
  public static final EventType<@Nullable Void> POINTER_OVER = action("pointerover");
  public static final EventType<@Nullable Void> POINTER_ENTER = plain("pointerenter");
  public static final EventType<@Nullable Void> POINTER_MOVE = action("pointermove");
  public static final EventType<@Nullable Void> POINTER_DOWN = action("pointerdown");
  public static final EventType<@Nullable Void> POINTER_UP = action("pointerup");
  public static final EventType<@Nullable Void> POINTER_OUT = action("pointerout");
  public static final EventType<@Nullable Void> POINTER_LEAVE = plain("pointerleave");
  public static final EventType<@Nullable Void> MOUSE_OVER = action("mouseover");
  public static final EventType<@Nullable Void> MOUSE_ENTER = plain("mouseenter");
  public static final EventType<@Nullable Void> MOUSE_MOVE = action("mousemove");
  public static final EventType<@Nullable Void> MOUSE_DOWN = action("mousedown");
  public static final EventType<@Nullable Void> MOUSE_UP = action("mouseup");
  public static final EventType<@Nullable Void> MOUSE_OUT = action("mouseout");
  public static final EventType<@Nullable Void> MOUSE_LEAVE = plain("mouseleave");
  public static final EventType<@Nullable Void> CLICK = action("click");
  public static final EventType<@Nullable Void> KEY_DOWN = action("keydown");
  public static final EventType<@Nullable Void> KEY_PRESS = action("keypress");
  public static final EventType<@Nullable Void> KEY_UP = action("keyup");
  public static final EventType<@Nullable Void> BEFORE_INPUT = action("beforeinput");
  public static final EventType<@Nullable Void> INPUT = plain("input").bubbles().composed();
  public static final EventType<@Nullable Void> CHANGE = plain("change").bubbles();
  public static final EventType<@Nullable Void> FOCUS = plain("focus").composed();
  public static final EventType<@Nullable Void> FOCUS_IN = plain("focusin").bubbles().composed();
  public static final EventType<@Nullable Void> BLUR = plain("blur").composed();
  public static final EventType<@Nullable Void> FOCUS_OUT = plain("focusout").bubbles().composed();
  public static final EventType<@Nullable Void> SUBMIT = plain("submit").bubbles().cancelable();
  public static final EventType<@Nullable Void> RESET = plain("reset").bubbles().cancelable();
  public static final EventType<@Nullable Void> INVALID = plain("invalid").cancelable();
  public static final EventType<@Nullable Void> TOGGLE = plain("toggle");
  public static final EventType<@Nullable Void> CANCEL = plain("cancel").cancelable();
  public static final EventType<@Nullable Void> CLOSE = plain("close");
  public static final EventType<@Nullable Void> DOUBLE_CLICK = action("dblclick");
  public static final EventType<@Nullable Void> COPY = action("copy");
  public static final EventType<@Nullable Void> CUT = action("cut");
  public static final EventType<@Nullable Void> PASTE = action("paste");

  private BrowserEvents() {}

  private static EventType<@Nullable Void> plain(String name) {
    return EventType.<@Nullable Void>named(name);
  }

  private static EventType<@Nullable Void> action(String name) {
    return plain(name).bubbles().composed().cancelable();
  }
}
