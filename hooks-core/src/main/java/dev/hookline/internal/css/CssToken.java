package dev.hookline.internal.css;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A token, or a function or block with all that it holds.
 *
 * @param value the name, or the content of a string or URL, with escapes read; else the source
 * @param source the token as typed; for a function or block, only what opens it
 */
public record CssToken(Kind kind, String value, String source, List<CssToken> children, int line) {
  /** The kinds of token. */
  public enum Kind {
    SPACE,
    COMMENT,
    IDENT,
    AT_KEYWORD,
    HASH,
    STRING,
    URL,
    /** A number, with its unit if it has one. */
    NUMBER,
    DELIMITER,
    /** A broken string, URL or escape, or a bracket that closes nothing. */
    BAD,
    FUNCTION,
    PARENTHESES,
    BRACKETS,
    BRACES;

    /** What ends a function or block; empty for any other kind. */
    public String closer() {
      return switch (this) {
        case FUNCTION, PARENTHESES -> ")";
        case BRACKETS -> "]";
        case BRACES -> "}";
        default -> "";
      };
    }
  }

  public boolean is(char delimiter) {
    return kind == Kind.DELIMITER && value.length() == 1 && value.charAt(0) == delimiter;
  }

  /** Whether it is of this kind and has this name, in any case. */
  public boolean is(Kind expected, String name) {
    return kind == expected && value.equalsIgnoreCase(name);
  }

  /** Whether it is white space or a comment. */
  public boolean isBlank() {
    return kind == Kind.SPACE || kind == Kind.COMMENT;
  }

  /** This token as typed, but holding other text if it is a function or block. */
  public String around(String inside) {
    return source + inside + kind.closer();
  }

  /** The tokens and all that they hold, in the order typed. */
  public static Stream<CssToken> all(List<CssToken> tokens) {
    return tokens.stream().flatMap(token -> Stream.concat(Stream.of(token), all(token.children)));
  }

  /** The tokens as typed, with whatever the end of the input left open closed. */
  public static String text(List<CssToken> tokens) {
    StringBuilder text = new StringBuilder();
    append(tokens, text);
    return text.toString();
  }

  private static void append(List<CssToken> tokens, StringBuilder text) {
    for (CssToken token : tokens) {
      text.append(token.source);
      append(token.children, text);
      text.append(token.kind.closer());
    }
  }

  /** The tokens without white space and comments at either end. */
  public static List<CssToken> trim(List<CssToken> tokens) {
    int start = 0;
    int end = tokens.size();
    while (start < end && tokens.get(start).isBlank()) {
      start++;
    }
    while (start < end && tokens.get(end - 1).isBlank()) {
      end--;
    }
    return tokens.subList(start, end);
  }

  /** The tokens without any white space or comment between them. */
  public static List<CssToken> withoutBlanks(List<CssToken> tokens) {
    return tokens.stream().filter(token -> !token.isBlank()).toList();
  }

  /** The trimmed parts between the delimiters; there is always at least one. */
  public static List<List<CssToken>> split(List<CssToken> tokens, char delimiter) {
    List<List<CssToken>> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= tokens.size(); i++) {
      if (i == tokens.size() || tokens.get(i).is(delimiter)) {
        parts.add(trim(tokens.subList(start, i)));
        start = i + 1;
      }
    }
    return parts;
  }
}
