package dev.hookline.internal.tokens;

import dev.hookline.internal.css.CssSelectors;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.internal.css.CssValues;
import java.util.List;

/**
 * Which tokens are written, where and under what names.
 *
 * @param prefix empty for none
 * @param groups the groups to keep, or none for all
 * @param shorten whether local names leave out their group
 */
public record TokenOptions(
    String prefix, String scope, boolean fallback, List<String> groups, boolean shorten) {
  public static final TokenOptions DEFAULT = new TokenOptions("", ":host", true, List.of(), false);

  public TokenOptions withPrefix(String next) {
    if (!next.isEmpty() && !next.matches(Token.WORD)) {
      throw new IllegalArgumentException(
          '"' + next + "\" cannot be a prefix.\nUse letters, digits and - _ . / only.");
    }
    return new TokenOptions(next, scope, fallback, groups, shorten);
  }

  public TokenOptions withScope(String next) {
    String selector = next.strip();
    if (CssValues.faultIn(selector) != null
        || CssSelectors.split(selector).contains("")
        || CssTokenizer.tokenize(selector).stream()
            .anyMatch(token -> token.kind() == Kind.AT_KEYWORD)) {
      throw new IllegalArgumentException(
          '"' + next + "\" cannot be a scope.\nWrite a selector, such as :root or .card.");
    }
    return new TokenOptions(prefix, selector, fallback, groups, shorten);
  }

  public TokenOptions withFallback(boolean next) {
    return new TokenOptions(prefix, scope, next, groups, shorten);
  }

  public TokenOptions withGroups(List<String> next, boolean shortenNames) {
    return new TokenOptions(prefix, scope, fallback, List.copyOf(next), shortenNames);
  }

  /** Whether the long names are set here, for other scopes to read. */
  boolean defines() {
    return !prefix.isEmpty()
        && CssSelectors.split(scope).stream()
            .anyMatch(selector -> selector.matches(":root([.:\\[][^ >+~]*)?"));
  }
}
