package dev.hookline.internal.library;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HexFormat;

/**
 * Has every version of Gson read standard JSON alone, to a bounded depth. Gson has a strict mode
 * only from 2.11 and a limit only from 2.12, so this refuses what its plain reader lets through:
 * {@code TRUE}, control characters in a string, wrong escapes, and nesting without end.
 */
public final class StrictJson extends Reader {
  /** The limit of those versions that have one. */
  private static final int DEEPEST = 255;

  private final String text;
  private int position;
  private int depth;
  private boolean inString;
  private boolean escaped;

  private StrictJson(String text) {
    this.text = text;
  }

  /** A reader that throws an {@link IOException} when it comes to a fault, and no sooner. */
  public static JsonReader reader(String text) {
    return new JsonReader(new StrictJson(text));
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (position == text.length()) {
      return -1;
    }
    int count = 0;
    while (count < length && position < text.length() && accept(text.charAt(position))) {
      buffer[offset + count++] = text.charAt(position++);
    }
    if (count == 0 && length > 0) {
      char fault = text.charAt(position);
      throw new IOException(
          fault == '[' || fault == '{'
              ? "The JSON nests deeper than the limit of " + DEEPEST + " levels."
              : "JSON does not allow U+%04X at index %d.".formatted((int) fault, position));
    }
    return count;
  }

  @Override
  public void close() {}

  /** Takes in the next character, unless it is a fault. */
  private boolean accept(char next) {
    return inString ? acceptInString(next) : acceptOutsideString(next);
  }

  private boolean acceptInString(char next) {
    if (next < ' ' || (escaped && (next == '\'' || (next == 'u' && !hexFollows())))) {
      return false;
    }
    inString = escaped || next != '"';
    escaped = !escaped && next == '\\';
    return true;
  }

  /** Without these digits, Gson 2.10 throws an exception that has no position. */
  private boolean hexFollows() {
    int end = position + 5;
    return end <= text.length()
        && text.substring(position + 1, end).chars().allMatch(HexFormat::isHexDigit);
  }

  private boolean acceptOutsideString(char next) {
    switch (next) {
      case '"' -> inString = true;
      case '[', '{' -> {
        if (depth == DEEPEST) {
          return false;
        }
        depth++;
      }
      case ']', '}' -> depth--;
      default -> {
        boolean exponent =
            next == 'E' && position > 0 && Character.isDigit(text.charAt(position - 1));
        return exponent || !Character.isUpperCase(next);
      }
    }
    return true;
  }
}
