package dev.hookline.test.dom.internal.events;

import dev.hookline.html.Event;

/** What one key or input event says beside its key. */
public record KeyboardData(String code, boolean isRepeat, String inputType)
    implements Event.Keyboard {
  public static final KeyboardData NONE = new KeyboardData("", false, "");
}
