package dev.hookline.test.dom.internal.user;

import java.util.List;

/** Where each key is on a US keyboard, as {@code KeyboardEvent.code} names the place. */
final class KeyCodes {
  private static final String SHIFTED_DIGITS = ")!@#$%^&*(";

  /** Two characters for each of {@link #PUNCTUATION_CODES}: without Shift and with it. */
  private static final String PUNCTUATION = "`~-_=+[{]}\\|;:'\",<.>/?";

  private static final List<String> PUNCTUATION_CODES =
      List.of(
          "Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma Period Slash"
              .split(" "));

  private KeyCodes() {}

  /** Empty for a character that the keyboard lacks. */
  static String of(String key) {
    if (!Keystroke.isCharacter(key)) {
      return Keystroke.isModifier(key) ? key + "Left" : key;
    }
    char character = key.charAt(0);
    if (character < 0x80 && Character.isLetterOrDigit(character)) {
      return (Character.isDigit(character) ? "Digit" : "Key") + Character.toUpperCase(character);
    }
    if (SHIFTED_DIGITS.contains(key)) {
      return "Digit" + SHIFTED_DIGITS.indexOf(key);
    }
    if (PUNCTUATION.contains(key)) {
      return PUNCTUATION_CODES.get(PUNCTUATION.indexOf(key) / 2);
    }
    return key.equals(" ") ? "Space" : "";
  }
}
