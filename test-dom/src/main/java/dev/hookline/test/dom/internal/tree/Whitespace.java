package dev.hookline.test.dom.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** HTML's white space, which is ASCII's alone: a no-break space is text. */
public final class Whitespace {
  private Whitespace() {}

  /** Trims the text and turns each run of white space into one space. */
  public static String collapse(CharSequence text) {
    if (isCollapsed(text)) {
      return text.toString();
    }
    StringBuilder result = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        gap = result.length() > 0;
      } else {
        if (gap) {
          result.append(' ');
        }
        gap = false;
        result.append(c);
      }
    }
    return result.toString();
  }

  private static boolean isCollapsed(CharSequence text) {
    boolean afterWord = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isSpace(c) && (c != ' ' || !afterWord)) {
        return false;
      }
      afterWord = c != ' ';
    }
    return afterWord || text.isEmpty();
  }

  /** Whether there is nothing but white space. */
  public static boolean isBlank(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The words of an attribute such as {@code role}; none for null. */
  public static List<String> tokens(@Nullable String text) {
    return text == null || isBlank(text) ? List.of() : List.of(collapse(text).split(" ", -1));
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '\f';
  }
}
