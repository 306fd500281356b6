package dev.hookline.internal.tokens;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.internal.library.Libraries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The tokens of one source, with every reference among them checked. Immutable. */
public final class TokenSet {
  final Place place;
  final List<Token> tokens = new ArrayList<>();
  private final Map<String, List<Token>> byName = new HashMap<>();

  private TokenSet(Place place, List<TokenEntry> entries) {
    this.place = place;
    TokenEntry root = Inheritance.resolve(TokenEntry.group("", place, entries));
    List<Definition> definitions = Flattener.flatten(root);
    List<Token> written = TokenValues.of(definitions, new References(root, definitions));
    TokenChecks.requireSound(written);
    written.forEach(this::add);
    if (tokens.isEmpty()) {
      throw place.error("There are no tokens.", "Add one, such as \"gap: 4px\".");
    }
    varyDependents();
    Map<Token, Integer> heights = new HashMap<>();
    tokens.forEach(token -> height(token, new ArrayList<>(), heights));
  }

  public static TokenSet of(Map<?, ?> map) {
    return new TokenSet(MapEntries.PLACE, MapEntries.read(map));
  }

  public static TokenSet yaml(Source source) {
    Libraries.SNAKEYAML.require();
    return new TokenSet(source.at(0), YamlEntries.read(bounded(source)));
  }

  public static TokenSet json(Source source) {
    Libraries.GSON.require();
    return new TokenSet(source.at(0), JsonEntries.read(bounded(source)));
  }

  /** Reads JSON or YAML, as the name's ending says. */
  public static TokenSet read(Source source) {
    String name = source.name.toLowerCase(Locale.ROOT);
    if (name.endsWith(".yaml") || name.endsWith(".yml")) {
      return yaml(source);
    }
    if (name.endsWith(".json") || name.endsWith(".tokens")) {
      return json(source);
    }
    throw source
        .at(0)
        .error(
            "The name does not tell the format.",
            "End it in .yaml, .yml or .json, or in .tokens for JSON.");
  }

  private static Source bounded(Source source) {
    if (source.text.length() > TokenLimits.MAX_CHARACTERS) {
      throw source
          .at(0)
          .error(
              "The text is over the limit of " + TokenLimits.MAX_CHARACTERS + " characters.",
              "Split it.");
    }
    return source;
  }

  private void add(Token token) {
    tokens.add(token);
    byName.computeIfAbsent(token.name(), name -> new ArrayList<>()).add(token);
  }

  /**
   * Repeats a token in each variation that changes what it refers to. The page works out a
   * reference at {@code :root}, where it could not follow an element's attributes.
   */
  private void varyDependents() {
    Map<String, List<Token>> dependents = new HashMap<>();
    Set<String> longNames = new HashSet<>();
    for (Token token : tokens) {
      longNames.add(token.longName(""));
      for (Token target : token.conditions().isEmpty() ? targets(token) : Set.<Token>of()) {
        dependents.computeIfAbsent(target.name(), name -> new ArrayList<>()).add(token);
      }
    }
    TokenLimits limits = new TokenLimits();
    for (int i = 0; i < tokens.size(); i++) {
      Token varied = tokens.get(i);
      for (Token base : dependents.getOrDefault(varied.name(), List.of())) {
        Token repeated = new Token(base.path(), varied.conditions(), base.value(), base.place());
        if (longNames.add(repeated.longName(""))) {
          limits.countEntry(base.place());
          limits.countText(base.value(), base.place());
          add(repeated);
        }
      }
    }
  }

  /** The length of the longest chain of references from a token, none of which may be a circle. */
  private int height(Token token, List<Token> chain, Map<Token, Integer> known) {
    if (chain.contains(token)) {
      String circle =
          chain.stream()
              .skip(chain.indexOf(token))
              .map(Token::name)
              .collect(Collectors.joining(" -> "));
      throw token
          .place()
          .error(
              "The references go in a circle: " + circle + " -> " + token.name() + ".",
              "Give one of them a value.");
    }
    Integer height = known.get(token);
    if (height == null) {
      TokenLimits.checkDepth(chain.size(), token.place());
      chain.add(token);
      height =
          targets(token).stream()
              .mapToInt(target -> 1 + height(target, chain, known))
              .max()
              .orElse(0);
      chain.remove(chain.size() - 1);
      TokenLimits.checkDepth(height, token.place());
      known.put(token, height);
    }
    return height;
  }

  private Set<Token> targets(Token token) {
    Set<Token> targets = new LinkedHashSet<>();
    expand(
        token,
        target -> {
          targets.add(target);
          return "";
        });
    return targets;
  }

  /** A token's value, with other text for each reference outside its strings and URLs. */
  String expand(Token token, Function<Token, String> reference) {
    Map<String, Token> found = new HashMap<>();
    return expand(
        CssTokenizer.tokenize(token.value()),
        name -> reference.apply(found.computeIfAbsent(name, key -> find(key, token))));
  }

  private static String expand(List<CssToken> parts, UnaryOperator<String> reference) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      CssToken part = parts.get(i);
      if (part.is('$')) {
        StringBuilder name = new StringBuilder();
        while (i + 1 < parts.size() && continuesName(parts.get(i + 1))) {
          name.append(parts.get(++i).value());
        }
        text.append(reference.apply(name.toString()));
      } else {
        text.append(part.around(expand(part.children(), reference)));
      }
    }
    return text.toString();
  }

  private static boolean continuesName(CssToken part) {
    return part.kind() == Kind.IDENT || part.kind() == Kind.NUMBER || part.is('.');
  }

  /** The most varied token of this name that applies wherever {@code from} does. */
  private Token find(String name, Token from) {
    List<Token> named =
        byName.getOrDefault(name, byName.getOrDefault(name.replace('.', '-'), List.of()));
    Set<String> given =
        from.conditions().stream().map(TokenCondition::selector).collect(Collectors.toSet());
    return named.stream()
        .filter(
            token ->
                token.conditions().stream()
                    .allMatch(condition -> given.contains(condition.selector())))
        .max(
            Comparator.comparing((Token token) -> !token.equals(from))
                .thenComparing(token -> token.conditions().size()))
        .orElseThrow(
            () ->
                from.place()
                    .error(
                        from.name() + " has the unknown reference $" + name + ".",
                        named.isEmpty()
                            ? "Define it, or refer to another token, such as $"
                                + closestTo(name)
                                + "."
                            : "Give it a value outside its variations."));
  }

  private String closestTo(String name) {
    return tokens.stream()
        .map(Token::name)
        .max(
            Comparator.comparingInt(
                other -> Arrays.mismatch(other.toCharArray(), name.toCharArray())))
        .orElseThrow();
  }
}
