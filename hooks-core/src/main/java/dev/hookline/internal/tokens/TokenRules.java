package dev.hookline.internal.tokens;

import dev.hookline.internal.css.CssNode;
import dev.hookline.internal.css.CssNode.Declaration;
import dev.hookline.internal.css.CssNode.StyleRule;
import dev.hookline.internal.css.CssPrinter;
import dev.hookline.internal.css.CssSelectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a set of tokens as rules of custom properties. */
public final class TokenRules {
  private final TokenSet set;
  private final TokenOptions options;
  private final boolean defines;

  /** The tokens that the options keep, with the names under which they are declared. */
  private final Map<Token, String> declared = new LinkedHashMap<>();

  public TokenRules(TokenSet set, TokenOptions options) {
    this.set = set;
    this.options = options;
    this.defines = options.defines();
    options.groups().forEach(this::requireGroup);
    for (Token token : set.tokens) {
      Optional<String> inGroup =
          options.groups().stream().map(token::nameIn).filter(Objects::nonNull).findFirst();
      if (inGroup.isPresent() || options.groups().isEmpty()) {
        String local = options.shorten() ? inGroup.orElse(token.name()) : token.name();
        declared.put(token, "--" + (defines ? token.longName(options.prefix()) : local));
      }
    }
    requireDistinctNames();
  }

  private void requireGroup(String group) {
    if (set.tokens.stream().allMatch(token -> token.nameIn(group) == null)) {
      String known =
          set.tokens.stream()
              .map(token -> token.path().get(0))
              .distinct()
              .limit(20)
              .collect(Collectors.joining(", "));
      throw set.place.error(
          "The filter \"" + group + "\" matches no token.",
          "Name one of these groups: " + known + ".");
    }
  }

  private void requireDistinctNames() {
    Map<String, Token> owners = new HashMap<>();
    declared.forEach(
        (token, name) -> {
          Token other = owners.putIfAbsent(name, token);
          if (other != null && !other.name().equals(token.name())) {
            throw token
                .place()
                .error(
                    other.name() + " and " + token.name() + " would both be " + name + ".",
                    "Keep their groups in their names: filter, and do not use.");
          }
        });
  }

  /** One rule for the scope, and then one for each variation. */
  public String css() {
    TokenLimits limits = new TokenLimits();
    Map<String, List<CssNode>> bodies = new LinkedHashMap<>();
    declared.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getKey().conditions().size()))
        .forEach(
            entry -> {
              Token token = entry.getKey();
              String value =
                  defines || options.prefix().isEmpty()
                      ? value(token, limits)
                      : lookup(token, options.fallback(), limits);
              TokenChecks.requireContained(token, value);
              bodies
                  .computeIfAbsent(defines ? "" : token.selector(), selector -> new ArrayList<>())
                  .add(new Declaration(entry.getValue(), value, false, 0));
            });
    List<CssNode> rules = new ArrayList<>();
    bodies.forEach((attributes, body) -> rules.add(new StyleRule(scopeWith(attributes), body, 0)));
    return CssPrinter.print(rules);
  }

  /** The custom property of each token in a group, by the token's name within it. */
  Map<String, String> propertiesOf(String group) {
    Map<String, String> properties = new LinkedHashMap<>();
    declared.forEach(
        (token, property) -> {
          String name = token.nameIn(group);
          if (name != null && (!defines || token.conditions().isEmpty())) {
            properties.putIfAbsent(name, property);
          }
        });
    return properties;
  }

  private String scopeWith(String attributes) {
    return CssSelectors.split(options.scope()).stream()
        .map(selector -> CssSelectors.nest(selector, "&" + attributes))
        .collect(Collectors.joining(", "));
  }

  private String value(Token token, TokenLimits limits) {
    limits.countText(token.value(), token.place());
    return set.expand(token, target -> reference(target, token, limits));
  }

  private String reference(Token target, Token from, TokenLimits limits) {
    String property = declared.get(target);
    if (!options.prefix().isEmpty()) {
      return lookup(target, options.fallback() && !(defines && property != null), limits);
    }
    // A variation that builds on its own plain value must not read the property that it sets.
    return property == null || target.name().equals(from.name())
        ? value(target, limits)
        : "var(" + CssPrinter.escape(property) + ")";
  }

  private String lookup(Token token, boolean fallback, TokenLimits limits) {
    String name = CssPrinter.escape("--" + token.longName(options.prefix()));
    limits.countText(name, token.place());
    return "var(" + name + (fallback ? ", " + value(token, limits) : "") + ")";
  }
}
