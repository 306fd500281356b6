package dev.hookline.internal.tokens;

import dev.hookline.internal.css.CssPrinter;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an element must have for a variation to apply.
 *
 * @param selector as in {@code [size=small]}
 * @param label its part of a long name, as in {@code size-is-small}
 * @param leading whether the label follows the prefix, and not the token's name
 */
record TokenCondition(String selector, String label, boolean leading) {
  private static final Pattern KEY =
      Pattern.compile(
          "\\( *(?:(!?)("
              + Token.WORD
              + ")|("
              + Token.WORD
              + ") *(!?)= *([\"']?)("
              + Token.WORD
              + ")\\5) *\\)");

  static boolean isKey(TokenEntry entry) {
    return entry.key().startsWith("(");
  }

  /** From a key such as {@code (size=small)} or, if leading, {@code small} too. */
  static TokenCondition of(TokenEntry entry, boolean leading) {
    Matcher key = KEY.matcher(isKey(entry) ? entry.key() : "(" + entry.key() + ")");
    if (!key.matches()) {
      throw entry
          .place()
          .error(
              '"' + entry.key() + "\" is not a variation.",
              "Write (name), (!name), (name=value) or (name!=value).");
    }
    boolean bare = key.group(2) != null;
    boolean negated = !key.group(bare ? 1 : 4).isEmpty();
    String name = key.group(bare ? 2 : 3);
    String test =
        "[" + CssPrinter.escape(name) + (bare ? "" : "=" + CssPrinter.escape(key.group(6))) + "]";
    String label =
        bare ? (negated ? "not-" : "") + name : name + (negated ? "-not-" : "-is-") + key.group(6);
    return new TokenCondition(negated ? ":not(" + test + ")" : test, label, leading);
  }
}
