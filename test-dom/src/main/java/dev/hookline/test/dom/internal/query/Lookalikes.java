package dev.hookline.test.dom.internal.query;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/** Knows which characters a reader would take for others, or not see at all. */
final class Lookalikes {
  /** Pairs of a character and the ASCII one that it passes for: marks, then Cyrillic and Greek. */
  private static final String PAIRS =
      "‘'’'ʼ'′'“\"”\"„\"‐-‑-‒-–-—-−-×x⁄/"
          + "аaеeоoрpсcуyхxіiјjѕsАAВBЕEКKМMНHОOРPСCТTХXІI"
          + "οoνvΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧX";

  private Lookalikes() {}

  /** The text as a reader would type it. Two texts that look the same have the same result. */
  static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    for (int character : Normalizer.normalize(text, Normalizer.Form.NFKC).codePoints().toArray()) {
      int at = character < 0x80 ? -1 : PAIRS.indexOf(character);
      if (at >= 0) {
        plain.append(PAIRS.charAt(at + 1));
      } else if (Character.isWhitespace(character)) {
        plain.append(' ');
      } else if (!Escapes.isUnreadable(character)) {
        plain.appendCodePoint(character);
      }
    }
    return TextMatch.normalise(plain.toString());
  }

  /** The characters of a text that are not what they seem, and that another text lacks. */
  static IntStream oddIn(String text, String other) {
    return text.codePoints()
        .filter(
            character ->
                character >= 0x7F || (character < ' ' && !Character.isWhitespace(character)))
        .filter(character -> other.indexOf(character) < 0)
        .filter(
            character -> {
              String alone = Character.toString(character);
              return !plain(alone).equals(alone) || isAccent(character);
            })
        .distinct();
  }

  /** The character's escape, what it is and where it tends to come from. */
  static String describe(int character) {
    String escape = Escapes.escape(character);
    if (Character.getType(character) == Character.PRIVATE_USE) {
      return escape + " (a private-use character, most likely from an icon font)";
    }
    String name = Objects.requireNonNullElse(Character.getName(character), "unnamed");
    return escape + " (" + name.toLowerCase(Locale.ROOT) + ", " + remark(character) + ")";
  }

  private static String remark(int character) {
    if (character == '\u00A0' || character == '\u202F') {
      return "as from &nbsp; or a formatted number or time";
    }
    if (Character.isSpaceChar(character)) {
      return "which looks like a space";
    }
    if (isAccent(character)) {
      return "which joins the letter before it";
    }
    String plain = plain(Character.toString(character));
    return plain.isEmpty() ? "which is invisible" : "which looks like " + plain;
  }

  private static boolean isAccent(int character) {
    return Character.UnicodeBlock.COMBINING_DIACRITICAL_MARKS.equals(
        Character.UnicodeBlock.of(character));
  }
}
