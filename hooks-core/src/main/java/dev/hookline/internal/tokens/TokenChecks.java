package dev.hookline.internal.tokens;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.internal.css.CssValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Refuses tokens that would not each be one sound declaration. */
final class TokenChecks {
  private TokenChecks() {}

  static void requireSound(List<Token> tokens) {
    Map<String, Token> byLongName = new HashMap<>();
    for (Token token : tokens) {
      requireSound(token);
      Token earlier = byLongName.putIfAbsent(token.longName(""), token);
      if (earlier != null) {
        throw token
            .place()
            .error(
                "The name " + token.name() + " is already taken, at " + earlier.place() + ".",
                "Rename one of the two.");
      }
    }
  }

  private static void requireSound(Token token) {
    Place place = token.place();
    requireContained(token, token.value());
    if (CssToken.all(CssTokenizer.tokenize(token.value())).anyMatch(TokenChecks::hidesSpace)) {
      throw place.error(
          "The value of " + token.name() + " has a no-break space, which CSS reads as a letter.",
          "Type a plain space.");
    }
    if (token
        .value()
        .chars()
        .anyMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c))) {
      throw place.error("The value of " + token.name() + " has a control character.", "Remove it.");
    }
  }

  private static boolean hidesSpace(CssToken part) {
    return part.kind() != CssToken.Kind.STRING && part.source().indexOf('\u00A0') >= 0;
  }

  /** Refuses a value that would not stay one whole declaration's. */
  static void requireContained(Token token, String value) {
    String fault;
    try {
      fault = CssValues.faultIn(value);
      // A value goes inside var(...), which takes no ! and is one more level of brackets.
      if (fault == null
          && CssToken.all(CssTokenizer.tokenize("{{(" + value + ")}}"))
              .anyMatch(part -> part.is('!'))) {
        fault = "a ! outside quotes";
      }
    } catch (IllegalArgumentException tooDeep) {
      fault = "brackets nested too deep";
    }
    if (fault != null) {
      throw token
          .place()
          .error(
              "The value of " + token.name() + " has " + fault + ".",
              "Write one CSS value, with nothing after it.");
    }
  }
}
