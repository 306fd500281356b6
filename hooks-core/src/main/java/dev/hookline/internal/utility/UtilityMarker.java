package dev.hookline.internal.utility;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.util.List;

/** The mark in a component's styles at which the rules for its classes go. */
public final class UtilityMarker {
  static final String NAME = "unocss-placeholder";

  private UtilityMarker() {}

  /** It is written with or without a semicolon, or as a comment. */
  public static boolean is(CssToken token) {
    return token.is(Kind.AT_KEYWORD, NAME)
        || (token.kind() == Kind.COMMENT
            && token.source().matches("/\\*\\s*@" + NAME + "\\s*\\*/"));
  }

  /** Refuses CSS that needs a sheet of utilities, which a browser would drop without a word. */
  public static void requireNone(String css) {
    if ((css.contains(NAME) || css.contains("@apply"))
        && CssToken.all(CssTokenizer.tokenize(css))
            .anyMatch(token -> is(token) || token.is(Kind.AT_KEYWORD, "apply"))) {
      throw new IllegalArgumentException(
          "These styles have @"
              + NAME
              + " or @apply, but no utilities to take rules from.\nWrite StyleSheet.of(css).with(Utilities.from(generatedSheet)).");
    }
  }

  /** The CSS with its marker as a whole at-rule, which then cannot swallow the next rule. */
  static String asStatement(String css) {
    List<CssToken> tokens = CssTokenizer.tokenize(css);
    if (CssToken.all(tokens).filter(UtilityMarker::is).count()
        > (tokens.stream().anyMatch(UtilityMarker::is) ? 1 : 0)) {
      throw new IllegalArgumentException(
          "@" + NAME + " is repeated, or inside a rule.\nWrite it once, between rules.");
    }
    StringBuilder text = new StringBuilder();
    boolean afterMarker = false;
    for (CssToken token : tokens) {
      if (is(token)) {
        text.append('@').append(NAME).append(';');
      } else if (!(afterMarker && token.is(';'))) {
        text.append(CssToken.text(List.of(token)));
      }
      afterMarker = is(token) || (afterMarker && token.isBlank());
    }
    return text.toString();
  }
}
