package dev.hookline.internal.tokens;

import dev.hookline.internal.css.CssPrinter;
import dev.hookline.internal.css.CssSelectors;
import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.internal.utility.UtilityMarker;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Repeats each rule that has a class such as {@code .--size}, once for each token of that group.
 */
public final class TokenClasses {
  private final TokenRules tokens;
  private final Map<String, Map<String, String>> groups = new HashMap<>();

  /** The classes for which the rule at hand is being repeated. */
  private final Deque<String> open = new ArrayDeque<>();

  private long written;
  private boolean found;

  private TokenClasses(TokenRules tokens) {
    this.tokens = tokens;
  }

  public static String expand(String css, TokenRules tokens) {
    TokenClasses classes = new TokenClasses(tokens);
    String expanded = classes.rules(CssTokenizer.tokenize(css));
    if (!classes.found) {
      throw new IllegalArgumentException(
          "No rule has a class that names a group of these tokens.\nFor the group size, write one such as .gap.--size { gap: var(--size) }.");
    }
    return expanded;
  }

  /** Works on tokens, so that the rest of the sheet stays as typed for later steps. */
  private String rules(List<CssToken> parts) {
    StringBuilder css = new StringBuilder();
    int start = 0;
    for (int i = 0; i < parts.size(); i++) {
      CssToken part = parts.get(i);
      if (part.kind() == Kind.BRACES) {
        css.append(rule(parts.subList(start, i), part));
        start = i + 1;
      } else if (part.is(';') || (i == start && (part.isBlank() || UtilityMarker.is(part)))) {
        css.append(CssToken.text(parts.subList(start, i + 1)));
        start = i + 1;
      }
    }
    return css + CssToken.text(parts.subList(start, parts.size()));
  }

  private String rule(List<CssToken> selector, CssToken block) {
    for (int i = 0; i < selector.size(); i++) {
      String name = CssSelectors.classAt(selector, i);
      if (name != null && name.startsWith("--") && !groupOf(name).isEmpty()) {
        found = true;
        return copies(selector, block, name);
      }
    }
    return CssToken.text(selector) + block.around(rules(block.children()));
  }

  private Map<String, String> groupOf(String placeholder) {
    return groups.computeIfAbsent(placeholder.substring(2), tokens::propertiesOf);
  }

  private String copies(List<CssToken> selector, CssToken block, String placeholder) {
    open.addLast(placeholder);
    StringJoiner copies = new StringJoiner("\n");
    for (Map.Entry<String, String> token : groupOf(placeholder).entrySet()) {
      String copy =
          withClass(selector, placeholder, token.getKey())
              + withProperty(List.of(block), placeholder, token.getValue());
      written += copy.length();
      if (written > CssTokenizer.MAX_LENGTH || open.size() > TokenLimits.MAX_DEPTH) {
        throw tooMany();
      }
      copies.add(rules(CssTokenizer.tokenize(copy)));
    }
    open.removeLast();
    return copies.toString();
  }

  private IllegalArgumentException tooMany() {
    String sizes =
        open.stream()
            .map(name -> "." + name + " (" + groupOf(name).size() + " tokens)")
            .collect(Collectors.joining(" and "));
    return new IllegalArgumentException(
        "A rule is repeated for every combination of %s, which is over the limit of %d characters or %d groups.\nWrite a rule for each group, or filter the tokens."
            .formatted(sizes, CssTokenizer.MAX_LENGTH, TokenLimits.MAX_DEPTH));
  }

  private static String withClass(List<CssToken> selector, String placeholder, String token) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < selector.size(); i++) {
      if (placeholder.equals(CssSelectors.classAt(selector, i))) {
        boolean joins = i >= 2 && CssSelectors.classAt(selector, i - 2) != null;
        text.append(
            joins
                ? CssPrinter.escape("." + token)
                : "." + CssPrinter.escape(token.replaceFirst("^-+(?=-)", "")));
        i++;
      } else {
        text.append(CssToken.text(selector.subList(i, i + 1)));
      }
    }
    return text.toString();
  }

  private static String withProperty(List<CssToken> parts, String placeholder, String property) {
    StringBuilder text = new StringBuilder();
    for (CssToken part : parts) {
      List<CssToken> inside = CssToken.trim(part.children());
      if (part.is(Kind.FUNCTION, "var")
          && !inside.isEmpty()
          && inside.get(0).value().equals(placeholder)) {
        text.append(
            part.around(
                CssPrinter.escape(property)
                    + withProperty(inside.subList(1, inside.size()), placeholder, property)));
      } else {
        text.append(part.around(withProperty(part.children(), placeholder, property)));
      }
    }
    return text.toString();
  }
}
