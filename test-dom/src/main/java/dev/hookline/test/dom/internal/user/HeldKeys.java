package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.Modifiers;
import java.util.ArrayList;
import java.util.List;

/** The keys that are down, which the keyboard changes and the mouse's events tell of too. */
final class HeldKeys {
  private final List<String> down = new ArrayList<>();

  boolean has(String key) {
    return down.contains(key);
  }

  /** Tells whether the key was up before. */
  boolean add(String key) {
    return !has(key) && down.add(key);
  }

  void remove(String key) {
    down.remove(key);
  }

  Modifiers modifiers() {
    return down.isEmpty() ? Modifiers.NONE : Keystroke.modifiers(down);
  }
}
