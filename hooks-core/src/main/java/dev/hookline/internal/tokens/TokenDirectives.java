package dev.hookline.internal.tokens;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssToken.Kind;
import dev.hookline.internal.css.CssTokenizer;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Replaces each {@code @tokens} rule of a sheet with the tokens that it names. */
public final class TokenDirectives {
  private static final String FORM =
      "Write @tokens \"./tokens.yaml\" and any of scope(...), prefix(...), filter(...), use(...) and fallback(false), then a semicolon.";

  private final Source sheet;

  private TokenDirectives(Source sheet) {
    this.sheet = sheet;
  }

  public static String expand(Source sheet) {
    return sheet.text.toLowerCase(Locale.ROOT).contains("@tokens")
        ? new TokenDirectives(sheet).expand(CssTokenizer.tokenize(sheet.text))
        : sheet.text;
  }

  private String expand(List<CssToken> parts) {
    StringBuilder css = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      CssToken part = parts.get(i);
      if (part.is(Kind.AT_KEYWORD, "tokens")) {
        int start = i + 1;
        while (i < parts.size() && !parts.get(i).is(';')) {
          i++;
        }
        css.append(
            directive(CssToken.withoutBlanks(parts.subList(start, i)), sheet.at(part.line())));
      } else {
        css.append(part.around(expand(part.children())));
      }
    }
    return css.toString();
  }

  private String directive(List<CssToken> words, Place place) {
    try {
      if (words.isEmpty() || words.get(0).kind() != Kind.STRING) {
        throw new IllegalArgumentException("@tokens names no file.\n" + FORM);
      }
      TokenOptions options = TokenOptions.DEFAULT;
      Set<String> seen = new HashSet<>();
      for (CssToken word : words.subList(1, words.size())) {
        if (!seen.add(word.value().equals("use") ? "filter" : word.value())) {
          throw new IllegalArgumentException(
              word.value()
                  + "(...) would undo an earlier option.\nGive each once, and list groups as in filter(color, size).");
        }
        options = with(options, word);
      }
      return new TokenRules(TokenSet.read(sheet.neighbour(words.get(0).value())), options)
          .css()
          .stripTrailing();
    } catch (IllegalArgumentException wrong) {
      throw new IllegalArgumentException(place + ": " + wrong.getMessage(), wrong);
    } catch (UncheckedIOException unreadable) {
      throw new UncheckedIOException(
          place + ": " + unreadable.getMessage(), Objects.requireNonNull(unreadable.getCause()));
    }
  }

  private static TokenOptions with(TokenOptions options, CssToken option) {
    String name = option.kind() == Kind.FUNCTION ? option.value() : "";
    String argument = unquoted(option.children());
    if (name.equals("fallback") && argument.matches("true|false")) {
      return options.withFallback(argument.equals("true"));
    }
    return switch (name) {
      case "scope" -> options.withScope(argument);
      case "prefix" -> options.withPrefix(argument);
      case "filter", "use" ->
          options.withGroups(
              CssToken.split(option.children(), ',').stream()
                  .map(TokenDirectives::unquoted)
                  .toList(),
              name.equals("use"));
      default ->
          throw new IllegalArgumentException(
              "@tokens has no option " + CssToken.text(List.of(option)) + ".\n" + FORM);
    };
  }

  private static String unquoted(List<CssToken> argument) {
    List<CssToken> parts = CssToken.trim(argument);
    return parts.size() == 1 && parts.get(0).kind() == Kind.STRING
        ? parts.get(0).value()
        : CssToken.text(parts);
  }
}
