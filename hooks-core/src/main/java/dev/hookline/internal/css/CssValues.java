package dev.hookline.internal.css;

import dev.hookline.internal.css.CssToken.Kind;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps a user's value inside its declaration. */
public final class CssValues {
  private static final Pattern PROPERTY = Pattern.compile("(--|-?[A-Za-z_])[\\w-]*");

  private CssValues() {}

  /** As in {@code color: red}. */
  public static String declaration(String property, String value) {
    if (!PROPERTY.matcher(property).matches()) {
      throw new IllegalArgumentException('"' + property + "\" is not a CSS property's name.");
    }
    String fault = faultIn(value);
    if (fault != null) {
      throw new IllegalArgumentException(
          String.format(
              "The value \"%s\" for %s has %s, and could reach beyond its declaration.",
              value, property, fault));
    }
    return property + ": " + value;
  }

  /** What makes a value unsafe, or null if nothing does. */
  public static @Nullable String faultIn(String value) {
    // The semicolon is the last token only if nothing before it was left open.
    List<CssToken> tokens = CssTokenizer.tokenize(value + ";");
    if (!tokens.get(tokens.size() - 1).is(';')) {
      return "a string, comment, bracket or escape that is not closed";
    }
    return faultIn(tokens.subList(0, tokens.size() - 1));
  }

  private static @Nullable String faultIn(List<CssToken> tokens) {
    for (CssToken token : tokens) {
      if (token.is(';') || token.kind() == Kind.BRACES) {
        return "a " + token.source() + " outside quotes";
      }
      String fault =
          token.kind() == Kind.BAD
              ? "a broken string or URL, or a stray bracket"
              : faultIn(token.children());
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }
}
