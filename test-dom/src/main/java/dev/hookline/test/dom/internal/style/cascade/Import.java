package dev.hookline.test.dom.internal.style.cascade;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @import} rule.
 *
 * @param layer null for none, and empty for one without a name
 * @param supported whether its {@code supports()} holds, if it has one
 */
record Import(String href, @Nullable String layer, boolean supported, String media) {
  /** Null if the rule is malformed. */
  static @Nullable Import parse(String prelude) {
    List<CssToken> rest = CssToken.trim(CssTokenizer.tokenize(prelude));
    String href = rest.isEmpty() ? null : href(rest.get(0));
    if (href == null) {
      return null;
    }
    rest = afterFirst(rest);
    String layer = rest.isEmpty() ? null : layer(rest.get(0));
    if (layer != null) {
      rest = afterFirst(rest);
    }
    boolean supported = true;
    if (!rest.isEmpty() && rest.get(0).is(Kind.FUNCTION, "supports")) {
      supported = Supports.holds("(" + CssToken.text(rest.get(0).children()) + ")");
      rest = afterFirst(rest);
    }
    return new Import(href, layer, supported, CssToken.text(rest));
  }

  private static List<CssToken> afterFirst(List<CssToken> tokens) {
    return CssToken.trim(tokens.subList(1, tokens.size()));
  }

  private static @Nullable String href(CssToken token) {
    if (token.is(Kind.FUNCTION, "url")) {
      List<CssToken> inside = CssToken.withoutBlanks(token.children());
      return inside.size() == 1 && inside.get(0).kind() == Kind.STRING
          ? inside.get(0).value()
          : null;
    }
    return token.kind() == Kind.STRING || token.kind() == Kind.URL ? token.value() : null;
  }

  private static @Nullable String layer(CssToken token) {
    if (token.is(Kind.FUNCTION, "layer")) {
      List<CssToken> name = CssToken.trim(token.children());
      boolean valid =
          name.size() % 2 == 1
              && name.stream().allMatch(part -> part.kind() == Kind.IDENT || part.is('.'));
      return valid ? CssToken.text(name) : null;
    }
    return token.is(Kind.IDENT, "layer") ? "" : null;
  }
}
