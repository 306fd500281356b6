package dev.hookline.internal.tokens;

import java.util.Locale;

/** What a token's {@code $type} says of how its value is written in CSS. */
enum TokenType {
  /** The token and its groups name no type. */
  NONE,
  /** A type that no format defines. */
  UNKNOWN,
  /** A type whose value needs no more than its own shape to be read. */
  PLAIN,
  COLOR,
  FONT_FAMILY,
  FONT_WEIGHT,
  CUBIC_BEZIER,
  GRADIENT,
  SHADOW,
  BORDER,
  TRANSITION,
  TYPOGRAPHY;

  /** Takes the names of the format's drafts and of Tokens Studio too. */
  static TokenType named(String name, TokenType inherited) {
    return switch (name.toLowerCase(Locale.ROOT).replace("-", "")) {
      case "" -> inherited;
      case "color" -> COLOR;
      case "fontfamily", "fontfamilies" -> FONT_FAMILY;
      case "fontweight", "fontweights" -> FONT_WEIGHT;
      case "cubicbezier" -> CUBIC_BEZIER;
      case "gradient" -> GRADIENT;
      case "shadow", "boxshadow" -> SHADOW;
      case "border" -> BORDER;
      case "transition" -> TRANSITION;
      case "typography" -> TYPOGRAPHY;
      case "dimension", "duration", "number", "strokestyle", "string", "boolean", "other" -> PLAIN;
      case "size", "sizing", "spacing", "fontsize", "fontsizes", "time", "asset" -> PLAIN;
      default -> UNKNOWN;
    };
  }

  boolean isKnown() {
    return this != NONE && this != UNKNOWN;
  }
}
