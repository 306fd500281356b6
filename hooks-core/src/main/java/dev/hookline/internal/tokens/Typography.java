package dev.hookline.internal.tokens;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a text style as a value for {@code font}, and each part as a token of its own, since that
 * shorthand has no room for such parts as the spacing of letters.
 */
final class Typography {
  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z\\d])(?=[A-Z])");
  private static final Pattern PART = Pattern.compile(Token.WORD);

  private final TokenValues values;

  Typography(TokenValues values) {
    this.values = values;
  }

  static boolean describes(TokenEntry value, TokenType type) {
    return value.isGroup()
        && !value.has("$ref")
        && (type == TokenType.TYPOGRAPHY
            || value.has("fontFamily", "fontSize", "fontWeight", "lineHeight", "letterSpacing"));
  }

  /** The CSS of a value that is {@code style}, or an alias of it. */
  Map<String, String> bySuffix(TokenEntry value, TokenEntry style) {
    Flattener.requireDistinct(style);
    Definition target =
        values.references.target(values.references.inPlace(value, values.token), values.token);
    Map<String, String> parts = new LinkedHashMap<>();
    for (TokenEntry part : style.children()) {
      if (!TokenShapes.isReserved(part)) {
        String name = nameOf(part);
        parts.put(name, target == null ? css(name, part) : values.reference(target, name));
      }
    }
    if (parts.isEmpty()) {
      throw values.error(style, "no parts", "Give it a fontFamily and a fontSize.");
    }
    Map<String, String> all = new LinkedHashMap<>();
    if (parts.containsKey("font-size") && parts.containsKey("font-family")) {
      all.put("", target == null ? shorthand(parts) : values.reference(target, ""));
    }
    all.putAll(parts);
    return all;
  }

  private String nameOf(TokenEntry part) {
    String name =
        WORD_START.matcher(Token.hyphenated(part.key())).replaceAll("-").toLowerCase(Locale.ROOT);
    if (!PART.matcher(name).matches()) {
      throw values.error(part, "the part \"" + part.key() + '"', "Name it as fontSize is named.");
    }
    return name;
  }

  private String css(String name, TokenEntry part) {
    String text = values.text(part);
    return switch (name) {
      case "font-family" -> values.css(part, TokenType.FONT_FAMILY);
      case "font-weight" -> values.css(part, TokenType.FONT_WEIGHT);
      case "font-size" -> values.length(part);
      case "line-height" ->
          text.equalsIgnoreCase("auto") ? "normal" : values.css(part, TokenType.PLAIN);
      case "letter-spacing" -> spacing(part, text);
      default -> values.css(part, TokenType.PLAIN);
    };
  }

  /** Design tools measure it in percent of the font's size. */
  private String spacing(TokenEntry part, String text) {
    String percent = text.endsWith("%") ? text.substring(0, text.length() - 1) : "";
    return TokenValues.isNumber(percent)
        ? new BigDecimal(percent).movePointLeft(2).stripTrailingZeros().toPlainString() + "em"
        : values.length(part);
  }

  private static String shorthand(Map<String, String> parts) {
    String height = parts.get("line-height");
    return Stream.of(
            parts.get("font-style"),
            parts.get("font-weight"),
            parts.get("font-size") + (height == null ? "" : "/" + height),
            parts.get("font-family"))
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" "));
  }
}
