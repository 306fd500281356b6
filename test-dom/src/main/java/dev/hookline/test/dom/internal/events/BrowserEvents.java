package dev.hookline.test.dom.internal.events;

import dev.hookline.html.EventType;
import org.jspecify.annotations.Nullable;

/** The browser's own events, each with the options that Chromium sends it with. */
public final class BrowserEvents {
  public static final EventType<@Nullable Void> POINTER_OVER = named("pointerover");
  public static final EventType<@Nullable Void> POINTER_ENTER = named("pointerenter");
  public static final EventType<@Nullable Void> POINTER_MOVE = named("pointermove");
  public static final EventType<@Nullable Void> POINTER_DOWN = named("pointerdown");
  public static final EventType<@Nullable Void> POINTER_UP = named("pointerup");
  public static final EventType<@Nullable Void> POINTER_OUT = named("pointerout");
  public static final EventType<@Nullable Void> POINTER_LEAVE = named("pointerleave");
  public static final EventType<@Nullable Void> MOUSE_OVER = named("mouseover");
  public static final EventType<@Nullable Void> MOUSE_ENTER = named("mouseenter");
  public static final EventType<@Nullable Void> MOUSE_MOVE = named("mousemove");
  public static final EventType<@Nullable Void> MOUSE_DOWN = named("mousedown");
  public static final EventType<@Nullable Void> MOUSE_UP = named("mouseup");
  public static final EventType<@Nullable Void> MOUSE_OUT = named("mouseout");
  public static final EventType<@Nullable Void> MOUSE_LEAVE = named("mouseleave");
  public static final EventType<@Nullable Void> CLICK = named("click");
  public static final EventType<@Nullable Void> KEY_DOWN = named("keydown");
  public static final EventType<@Nullable Void> KEY_PRESS = named("keypress");
  public static final EventType<@Nullable Void> KEY_UP = named("keyup");
  public static final EventType<@Nullable Void> BEFORE_INPUT = named("beforeinput");
  public static final EventType<@Nullable Void> INPUT = named("input");
  public static final EventType<@Nullable Void> CHANGE = named("change");
  public static final EventType<@Nullable Void> FOCUS = named("focus");
  public static final EventType<@Nullable Void> FOCUS_IN = named("focusin");
  public static final EventType<@Nullable Void> BLUR = named("blur");
  public static final EventType<@Nullable Void> FOCUS_OUT = named("focusout");
  public static final EventType<@Nullable Void> SUBMIT = named("submit");
  public static final EventType<@Nullable Void> RESET = named("reset");
  public static final EventType<@Nullable Void> INVALID = named("invalid");
  public static final EventType<@Nullable Void> TOGGLE = named("toggle");
  public static final EventType<@Nullable Void> BEFORE_OPEN = plain("beforetoggle").cancelable();
  public static final EventType<@Nullable Void> BEFORE_CLOSE = plain("beforetoggle");
  public static final EventType<@Nullable Void> CANCEL = named("cancel");
  public static final EventType<@Nullable Void> CLOSE = named("close");
  public static final EventType<@Nullable Void> DOUBLE_CLICK = named("dblclick");
  public static final EventType<@Nullable Void> COPY = named("copy");
  public static final EventType<@Nullable Void> CUT = named("cut");
  public static final EventType<@Nullable Void> PASTE = named("paste");
  public static final EventType<@Nullable Void> POINTER_CANCEL = named("pointercancel");
  public static final EventType<@Nullable Void> AUX_CLICK = named("auxclick");
  public static final EventType<@Nullable Void> CONTEXT_MENU = named("contextmenu");
  public static final EventType<@Nullable Void> WHEEL = named("wheel");
  public static final EventType<@Nullable Void> DRAG_START = named("dragstart");
  public static final EventType<@Nullable Void> DRAG = named("drag");
  public static final EventType<@Nullable Void> DRAG_ENTER = named("dragenter");
  public static final EventType<@Nullable Void> DRAG_OVER = named("dragover");
  public static final EventType<@Nullable Void> DRAG_LEAVE = named("dragleave");
  public static final EventType<@Nullable Void> DROP = named("drop");
  public static final EventType<@Nullable Void> DRAG_END = named("dragend");

  private BrowserEvents() {}

  /** Any of the browser's events. One that is not known here is taken for a user's action. */
  public static EventType<@Nullable Void> named(String name) {
    return switch (name) {
      case "abort",
          "close",
          "ended",
          "error",
          "load",
          "mouseenter",
          "mouseleave",
          "pause",
          "play",
          "pointerenter",
          "pointerleave",
          "resize",
          "scroll",
          "timeupdate",
          "toggle" ->
          plain(name);
      case "animationend", "animationstart", "change", "select", "transitionend" ->
          plain(name).bubbles();
      case "blur", "focus" -> plain(name).composed();
      case "cancel", "invalid" -> plain(name).cancelable();
      case "dragend",
          "dragleave",
          "focusin",
          "focusout",
          "gotpointercapture",
          "input",
          "lostpointercapture",
          "pointercancel" ->
          plain(name).bubbles().composed();
      case "reset", "submit" -> plain(name).bubbles().cancelable();
      default -> plain(name).bubbles().composed().cancelable();
    };
  }

  private static EventType<@Nullable Void> plain(String name) {
    return EventType.<@Nullable Void>named(name);
  }
}
