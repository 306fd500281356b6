package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.regex.Emoji;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What Chromium takes for one character when the caret moves or a key deletes. */
final class Characters {
  private static final int JOINER = 0x200D;
  private static final int KEYCAP = 0x20E3;
  private static final int END_OF_TAGS = 0xE007F;
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /** The viramas that join consonants. JDK 17's graphemes are older than that rule. */
  private static final String LINKERS = "\u094D\u09CD\u0ACD\u0B4D\u0C4D\u0D4D";

  private Characters() {}

  /** The start of the grapheme before an offset. */
  static int before(String text, int offset) {
    Matcher graphemes = GRAPHEME.matcher(text);
    int start = 0;
    while (graphemes.find() && graphemes.start() < offset) {
      start = isJoined(text, graphemes.start()) ? start : graphemes.start();
    }
    return start;
  }

  /** The end of the grapheme after an offset. */
  static int after(String text, int offset) {
    Matcher graphemes = GRAPHEME.matcher(text);
    while (graphemes.find()) {
      if (graphemes.end() > offset && !isJoined(text, graphemes.end())) {
        return graphemes.end();
      }
    }
    return text.length();
  }

  private static boolean isJoined(String text, int offset) {
    if (offset == text.length()) {
      return false;
    }
    int next = text.codePointAt(offset);
    boolean hasJoiner = last(text, offset) == JOINER;
    int linker = last(text, hasJoiner ? offset - 1 : offset);
    return (hasJoiner && Emoji.isPicture(next))
        || (LINKERS.indexOf(linker) >= 0 && isConsonant(next, linker));
  }

  /** The blocks of these scripts are 128 long, and have their consonants in the same places. */
  private static boolean isConsonant(int c, int linker) {
    int place = c % 128;
    return c / 128 == linker / 128
        && Character.isLetter(c)
        && ((place >= 0x15 && place <= 0x3A) || (place >= 0x58 && place <= 0x5F) || place >= 0x70);
  }

  /**
   * Where Backspace deletes back to. It takes an emoji whole, but one mark at a time off a letter.
   */
  static int backspace(String text, int offset) {
    int last = last(text, offset);
    int start = back(text, offset);
    if (last < 0x80) {
      return start;
    }
    if (isFlagHalf(last)) {
      int first = start;
      while (isFlagHalf(last(text, first))) {
        first = back(text, first);
      }
      return text.codePointCount(first, offset) % 2 == 0 ? back(text, start) : start;
    }
    if (last == KEYCAP) {
      int key = skipSelector(text, start);
      return "0123456789#*".indexOf(last(text, key)) >= 0 ? key - 1 : start;
    }
    if (last == END_OF_TAGS) {
      int tags = start;
      while (last(text, tags) >= 0xE0020 && last(text, tags) < END_OF_TAGS) {
        tags = back(text, tags);
      }
      return Emoji.isPicture(last(text, tags)) ? back(text, tags) : start;
    }
    int emoji = emojiStart(text, offset);
    if (emoji < 0) {
      boolean hasBase =
          isSelector(last) && Character.getType(last(text, start)) != Character.NON_SPACING_MARK;
      return hasBase ? back(text, start) : start;
    }
    while (last(text, emoji) == JOINER && emojiStart(text, emoji - 1) >= 0) {
      emoji = emojiStart(text, emoji - 1);
    }
    return emoji;
  }

  /** The start of the picture that ends here with any selector and skin tone; -1 if none does. */
  private static int emojiStart(String text, int end) {
    boolean toned = last(text, end) >= 0x1F3FB && last(text, end) <= 0x1F3FF;
    int base = skipSelector(text, toned ? back(text, end) : end);
    int picture = last(text, base);
    return (toned ? Emoji.takesModifier(picture) : Emoji.isPicture(picture))
        ? back(text, base)
        : -1;
  }

  private static int skipSelector(String text, int end) {
    return isSelector(last(text, end)) ? back(text, end) : end;
  }

  private static boolean isSelector(int c) {
    return (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0xE0100 && c <= 0xE01EF);
  }

  private static boolean isFlagHalf(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }

  /** The code point before an offset, or 0 at the start. */
  private static int last(String text, int offset) {
    return offset == 0 ? 0 : text.codePointBefore(offset);
  }

  private static int back(String text, int offset) {
    return offset == 0 ? 0 : text.offsetByCodePoints(offset, -1);
  }
}
