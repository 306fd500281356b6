package dev.hookline.internal.css;

import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.text.Unicode;
import java.util.ArrayList;
import java.util.List;

/** Cuts CSS into tokens and nests them by their brackets, in one pass. */
public final class CssTokenizer {
  /** The most characters that are read. */
  public static final int MAX_LENGTH = 4_000_000;

  /** The most brackets of any kind that may be open at once. */
  public static final int MAX_DEPTH = 64;

  private static final int END = -1;
  private static final int REPLACEMENT = 0xFFFD;

  private final String css;
  private int at;
  private int line = 1;
  private int start;

  private CssTokenizer(String css) {
    this.css = css;
  }

  /**
   * The tokens of any text. A BOM is dropped, and each kind of line break is read as LF.
   *
   * @throws IllegalArgumentException past {@link #MAX_LENGTH} or {@link #MAX_DEPTH}
   */
  public static List<CssToken> tokenize(String css) {
    if (css.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "The CSS has " + css.length() + " characters, and the limit is " + MAX_LENGTH + ".");
    }
    String clean = Unicode.plain(css).replace('\f', '\n').replace('\0', (char) REPLACEMENT);
    return new CssTokenizer(clean).until(END, 0);
  }

  private List<CssToken> until(int closer, int depth) {
    List<CssToken> tokens = new ArrayList<>();
    while (peek(0) != END && peek(0) != closer) {
      start = at;
      tokens.add(next(depth));
    }
    at = Math.min(at + 1, css.length());
    return List.copyOf(tokens);
  }

  private CssToken next(int depth) {
    int c = peek(0);
    if (isSpace(c)) {
      skipSpace();
      return plain(Kind.SPACE);
    } else if (c == '/' && peek(1) == '*') {
      int end = css.indexOf("*/", at + 2);
      at = end < 0 ? css.length() : end + 2;
      return token(Kind.COMMENT, "", typed() + (end < 0 ? "*/" : ""));
    } else if (startsNumber()) {
      return number();
    } else if (css.startsWith("<!--", at) || css.startsWith("-->", at)) {
      at += c == '<' ? 4 : 3;
      return plain(Kind.DELIMITER);
    } else if (startsName()) {
      return word(depth);
    }
    at++;
    return switch (c) {
      case '"', '\'' -> string(c);
      case '(' -> block(plain(Kind.PARENTHESES), depth);
      case '[' -> block(plain(Kind.BRACKETS), depth);
      case '{' -> block(plain(Kind.BRACES), depth);
      case ')', ']', '}', '\\' -> plain(Kind.BAD);
      case '@' -> startsName() ? named(Kind.AT_KEYWORD) : plain(Kind.DELIMITER);
      case '#' -> isNamePart(peek(0)) || isEscape(0) ? named(Kind.HASH) : plain(Kind.DELIMITER);
      default -> plain(Kind.DELIMITER);
    };
  }

  private CssToken block(CssToken opener, int depth) {
    if (depth == MAX_DEPTH) {
      throw new IllegalArgumentException(
          "The CSS nests deeper than the limit of " + MAX_DEPTH + " levels on line " + line + ".");
    }
    List<CssToken> children = until(opener.kind().closer().charAt(0), depth + 1);
    return new CssToken(opener.kind(), opener.value(), opener.source(), children, opener.line());
  }

  private CssToken word(int depth) {
    String name = name();
    if (peek(0) != '(') {
      return token(Kind.IDENT, name, typed());
    }
    int inside = ++at;
    skipSpace();
    if (name.equalsIgnoreCase("url") && peek(0) != '"' && peek(0) != '\'') {
      return url();
    }
    at = inside;
    return block(token(Kind.FUNCTION, name, typed()), depth);
  }

  private CssToken url() {
    StringBuilder address = new StringBuilder();
    boolean bad = false;
    while (peek(0) != END && peek(0) != ')') {
      int c = peek(0);
      if (isSpace(c)) {
        skipSpace();
        bad |= peek(0) != END && peek(0) != ')';
      } else {
        bad |= c == '"' || c == '\'' || c == '(' || c < ' ' || (c == '\\' && !isEscape(0));
        address.appendCodePoint(character());
      }
    }
    String source = typed() + ")";
    at = Math.min(at + 1, css.length());
    return token(bad ? Kind.BAD : Kind.URL, address.toString(), source);
  }

  private CssToken string(int quote) {
    StringBuilder content = new StringBuilder();
    while (peek(0) != END && peek(0) != quote && !(peek(0) == '\\' && peek(1) == END)) {
      if (peek(0) == '\n') {
        return plain(Kind.BAD);
      } else if (peek(0) == '\\' && peek(1) == '\n') {
        at += 2;
      } else {
        content.appendCodePoint(character());
      }
    }
    String source = typed() + (char) quote;
    at = Math.min(at + 1, css.length());
    return token(Kind.STRING, content.toString(), source);
  }

  private boolean startsNumber() {
    int sign = peek(0) == '+' || peek(0) == '-' ? 1 : 0;
    return isDigit(peek(sign)) || (peek(sign) == '.' && isDigit(peek(sign + 1)));
  }

  private CssToken number() {
    boolean fraction = peek(0) == '.';
    skipDigits(1);
    if (!fraction && peek(0) == '.' && isDigit(peek(1))) {
      skipDigits(1);
    }
    if ((peek(0) == 'e' || peek(0) == 'E') && peek(1) == '+' && isDigit(peek(2))) {
      skipDigits(2);
    }
    if (peek(0) == '%') {
      at++;
    } else if (startsName()) {
      name();
    }
    return plain(Kind.NUMBER);
  }

  private void skipDigits(int after) {
    at += after;
    while (isDigit(peek(0))) {
      at++;
    }
  }

  private boolean startsName() {
    int dash = peek(0) == '-' ? 1 : 0;
    return (isNamePart(peek(dash)) && !isDigit(peek(dash))) || isEscape(dash);
  }

  private CssToken named(Kind kind) {
    String name = name();
    return token(kind, name, typed());
  }

  private String name() {
    StringBuilder name = new StringBuilder();
    while (isNamePart(peek(0)) || isEscape(0)) {
      name.appendCodePoint(character());
    }
    return name.toString();
  }

  /** Reads one character, which may be an escape. */
  private int character() {
    if (!isEscape(0)) {
      return css.charAt(at++);
    }
    int first = ++at;
    while (at < first + 6 && peek(0) < 128 && Character.digit(peek(0), 16) >= 0) {
      at++;
    }
    if (at == first) {
      return css.charAt(at++);
    }
    int code = Integer.parseInt(css, first, at, 16);
    if (isSpace(peek(0))) {
      at++;
    }
    boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
    return code == 0 || surrogate || code > Character.MAX_CODE_POINT ? REPLACEMENT : code;
  }

  private boolean isEscape(int ahead) {
    return peek(ahead) == '\\' && peek(ahead + 1) != '\n' && peek(ahead + 1) != END;
  }

  private void skipSpace() {
    while (isSpace(peek(0))) {
      at++;
    }
  }

  private int peek(int ahead) {
    return at + ahead < css.length() ? css.charAt(at + ahead) : END;
  }

  private String typed() {
    return css.substring(start, at);
  }

  private CssToken plain(Kind kind) {
    String source = typed();
    return token(kind, source, source);
  }

  private CssToken token(Kind kind, String value, String source) {
    CssToken token = new CssToken(kind, value, source, List.of(), line);
    for (int i = source.indexOf('\n'); i >= 0; i = source.indexOf('\n', i + 1)) {
      line++;
    }
    return token;
  }

  static boolean isNamePart(int c) {
    return c >= 128 || c == '-' || c == '_' || Character.isLetterOrDigit(c);
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == '\n';
  }
}
