package dev.hookline.style;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.internal.tokens.Source;
import dev.hookline.internal.tokens.TokenClasses;
import dev.hookline.internal.tokens.TokenOptions;
import dev.hookline.internal.tokens.TokenRules;
import dev.hookline.internal.tokens.TokenSet;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Design tokens, as a step that adds their custom properties to the end of a sheet. Immutable: each
 * option returns a copy. Bad tokens get an {@link IllegalArgumentException} with the file, the line
 * and how to fix it, and a file that cannot be read an {@link java.io.UncheckedIOException}.
 */
public final class Tokens implements StyleStep {
  private final TokenSet set;
  private final TokenOptions options;
  private final TokenRules rules;

  private Tokens(TokenSet set, TokenOptions options) {
    this.set = set;
    this.options = options;
    this.rules = new TokenRules(set, options);
  }

  /** Tokens from nested maps, sorted by key unless a map has an order of its own. */
  public static Tokens of(Map<String, ?> tokens) {
    return new Tokens(TokenSet.of(tokens), TokenOptions.DEFAULT);
  }

  /** Tokens from YAML text. */
  public static Tokens yaml(String text) {
    return new Tokens(TokenSet.yaml(Source.of("YAML text", text)), TokenOptions.DEFAULT);
  }

  /** Tokens from JSON text. */
  public static Tokens json(String text) {
    return new Tokens(TokenSet.json(Source.of("JSON text", text)), TokenOptions.DEFAULT);
  }

  /** Tokens from a {@code .yaml}, {@code .yml}, {@code .json} or {@code .tokens} file. */
  public static Tokens load(Path file) {
    return new Tokens(TokenSet.read(Source.file(file)), TokenOptions.DEFAULT);
  }

  /** Tokens from such a resource, found as by {@link Class#getResource}. */
  public static Tokens resource(Class<?> owner, String name) {
    return new Tokens(TokenSet.read(Source.resource(owner, name)), TokenOptions.DEFAULT);
  }

  /** Lets a page override each token by a long name, such as {@code --ds--size-xl}. */
  public Tokens prefix(String prefix) {
    return new Tokens(set, options.withPrefix(prefix));
  }

  /** Declares them on this selector and not on {@code :host}. {@code :root} sets the long names. */
  public Tokens scope(String selector) {
    return new Tokens(set, options.withScope(selector));
  }

  /** Whether a long name is read with the token's value as its fallback, as it is by default. */
  public Tokens fallback(boolean on) {
    return new Tokens(set, options.withFallback(on));
  }

  /** Keeps only these groups, in place of any earlier choice. */
  public Tokens filter(String... groups) {
    return new Tokens(set, options.withGroups(List.of(groups), false));
  }

  /** As {@link #filter}, and leaves the group out of each local name. */
  public Tokens use(String... groups) {
    return new Tokens(set, options.withGroups(List.of(groups), true));
  }

  /**
   * A step that repeats each rule such as {@code .gap.--size { gap: var(--size) }} for each token
   * of the group, as {@code .gap\.xl { gap: var(--size-xl) }}.
   */
  public StyleStep classes() {
    return sheet -> ((Sheet) sheet).edit(css -> TokenClasses.expand(css, rules));
  }

  /** The rules by themselves. */
  public String css() {
    return rules.css();
  }

  @Override
  public StyleSheet apply(StyleSheet sheet) {
    // Closing what the sheet left open keeps the tokens out of it.
    return ((Sheet) sheet)
        .edit(
            css ->
                css.isBlank() ? css() : CssToken.text(CssTokenizer.tokenize(css)) + "\n" + css());
  }
}
