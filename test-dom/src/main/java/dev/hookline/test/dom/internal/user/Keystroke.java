package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.events.Modifiers;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A key, as {@code KeyboardEvent.key} names it, and the modifier keys that are held around it. */
record Keystroke(List<String> held, String key) {
  private static final List<String> MODIFIERS = List.of("Shift", "Control", "Alt", "Meta");
  private static final List<String> NAMED =
      Whitespace.tokens(
          """
          Enter Tab Space Escape Backspace Delete Home End PageUp PageDown Insert
          ArrowLeft ArrowRight ArrowUp ArrowDown""");
  private static final Pattern FUNCTION_KEY = Pattern.compile("F([1-9]|1[0-2])");

  /** The key that types this character. */
  static Keystroke typing(int character) {
    String key =
        switch (character) {
          case '\n' -> "Enter";
          case '\t' -> "Tab";
          default -> Character.toString(character);
        };
    return new Keystroke(List.of(), key);
  }

  /** Reads the likes of {@code a}, {@code Enter} and {@code Control+Shift++}. */
  static Keystroke parse(String keys) {
    int split = keys.lastIndexOf('+', keys.length() - 2);
    String key = keys.substring(split + 1);
    List<String> held = split < 0 ? List.of() : List.of(keys.substring(0, split).split("\\+", -1));
    boolean known =
        isCharacter(key)
            || NAMED.contains(key)
            || MODIFIERS.contains(key)
            || FUNCTION_KEY.matcher(key).matches();
    if (!known || !canBeHeld(held)) {
      throw new IllegalArgumentException(
          "\"%s\" is not a key. Give one character, F1 to F12 or one of %s, after any of %s, each once, as in \"Shift+Tab\"."
              .formatted(keys, String.join(", ", NAMED), String.join(", ", MODIFIERS)));
    }
    return new Keystroke(held, key.equals("Space") ? " " : key);
  }

  /** Reads the likes of {@code Shift} and {@code Control+Alt}. */
  static List<String> parseModifiers(String keys) {
    List<String> held = List.of(keys.split("\\+", -1));
    if (!canBeHeld(held)) {
      throw new IllegalArgumentException(
          "\"%s\" is not a modifier. Give any of %s, each once, as in \"Control+Shift\"."
              .formatted(keys, String.join(", ", MODIFIERS)));
    }
    return held;
  }

  private static boolean canBeHeld(List<String> keys) {
    return MODIFIERS.containsAll(keys) && Set.copyOf(keys).size() == keys.size();
  }

  static boolean isModifier(String key) {
    return MODIFIERS.contains(key);
  }

  static boolean isCharacter(String key) {
    return key.codePointCount(0, key.length()) == 1;
  }

  /** The modifiers among these keys. */
  static Modifiers modifiers(List<String> down) {
    return new Modifiers(
        down.contains("Shift"),
        down.contains("Control"),
        down.contains("Alt"),
        down.contains("Meta"));
  }
}
