package dev.hookline.internal.tokens;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a text that has references among other words, as in {@code 1px solid {color.line}}. */
final class Interpolation {
  private static final String OPERAND = "(?:\\{[^{}]++}|-?[\\d.]++[a-z%]*+)";
  private static final Pattern ARITHMETIC =
      Pattern.compile(
          "[( ]*+" + OPERAND + "(?:\\)*+(?: *+[*/] *+| ++[+-] ++)\\(*+" + OPERAND + ")++\\)*+");

  /** A slash alone may also part two values, as in a ratio. */
  private static final Pattern OPERATOR = Pattern.compile("\\*| [+-] |/ *+[\\d.]++$");

  private static final Pattern FADED =
      Pattern.compile("rgba?\\( *+(\\{[^{}]++}) *+, *+([\\d.]++%?|\\{[^{}]++}) *+\\)");

  private final TokenValues values;
  private final Place place;

  Interpolation(TokenValues values, Place place) {
    this.values = values;
    this.place = place;
  }

  String of(String text) {
    String css = substitute(FADED.matcher(text).replaceAll(this::faded));
    return ARITHMETIC.matcher(text).matches() && OPERATOR.matcher(text).find()
        ? "calc(" + css + ")"
        : css;
  }

  /** Tools take a whole colour in {@code rgba({color}, 0.5)}, and CSS takes only its channels. */
  private String faded(MatchResult call) {
    Definition color = values.references.target(entry(call.group(1)), values.token);
    String text = color == null ? "" : values.text(color.value());
    boolean channels = color == null || (!text.isEmpty() && Character.isDigit(text.charAt(0)));
    return Matcher.quoteReplacement(
        channels ? call.group() : Colors.withAlpha(call.group(1), call.group(2)));
  }

  private String substitute(String text) {
    StringBuilder css = new StringBuilder();
    Matcher reference = References.BRACES.matcher(text);
    char closer = 0;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (c == '{' && reference.region(at, text.length()).lookingAt()) {
        css.append(closer == 0 ? inValue(reference, text) : inText(reference));
        at = reference.end();
        continue;
      }
      if (c == closer) {
        closer = 0;
      } else if ((c == '"' || c == '\'') && (closer == 0 || closer == ')')) {
        closer = c;
      } else if (closer == 0 && c == '(' && text.regionMatches(true, at - 3, "url", 0, 3)) {
        closer = ')';
      }
      int next = Math.min(at + (c == '\\' ? 2 : 1), text.length());
      css.append(text, at, next);
      at = next;
    }
    return css.toString();
  }

  /** A {@code var()} cannot join the text beside it, as it would have to in {@code {size}px}. */
  private String inValue(Matcher reference, String text) {
    TokenEntry alias = entry(reference.group());
    Definition target = values.references.target(alias, values.token);
    boolean joined = joins(text, reference.start() - 1) || joins(text, reference.end());
    return joined && target != null ? values.copyOf(target) : values.css(alias, TokenType.PLAIN);
  }

  /** In a string or a URL, braces are text unless an exported token names another with them. */
  private String inText(Matcher reference) {
    Definition target =
        values.token.object() == null
            ? null
            : values.references.token(reference.group(1), values.token);
    return target == null ? reference.group() : values.copyOf(target);
  }

  private static boolean joins(String text, int at) {
    return at >= 0
        && at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "-_.#%{}".indexOf(text.charAt(at)) >= 0);
  }

  private TokenEntry entry(String text) {
    return TokenEntry.value("", place, text);
  }
}
