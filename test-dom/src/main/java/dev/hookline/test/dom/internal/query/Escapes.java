package dev.hookline.test.dom.internal.query;

import java.util.stream.Collectors;

/** Makes characters visible that a terminal would show as nothing, as a box or as a plain space. */
public final class Escapes {
  private Escapes() {}

  /** The text, with each such character as the escape that Java and Kotlin have for it. */
  public static String show(String text) {
    StringBuilder shown = new StringBuilder();
    int previous = ' ';
    for (int character : text.codePoints().toArray()) {
      if (isUnreadable(character) && !isPartOfEmoji(character, previous)) {
        shown.append(escape(character));
      } else {
        shown.appendCodePoint(character);
      }
      previous = character;
    }
    return shown.toString();
  }

  static boolean isUnreadable(int character) {
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.PRIVATE_USE,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR -> character != ' ';
      // The grapheme joiner, Hangul's fillers, the blank Braille pattern and variation selectors.
      default ->
          "\u034F\u115F\u1160\u3164\uFFA0\u2800".indexOf(character) >= 0
              || isVariationSelector(character);
    };
  }

  static String escape(int character) {
    return switch (character) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default ->
          Character.toString(character)
              .chars()
              .mapToObj("\\u%04X"::formatted)
              .collect(Collectors.joining());
    };
  }

  private static boolean isPartOfEmoji(int character, int previous) {
    int type = Character.getType(previous);
    return (character == '\u200D' || isVariationSelector(character))
        && (type == Character.OTHER_SYMBOL
            || type == Character.MODIFIER_SYMBOL
            || isVariationSelector(previous));
  }

  private static boolean isVariationSelector(int character) {
    return character >= '\uFE00' && character <= '\uFE0F';
  }
}
