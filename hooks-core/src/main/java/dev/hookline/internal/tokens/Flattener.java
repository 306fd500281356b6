package dev.hookline.internal.tokens;

import dev.hookline.internal.css.CssToken;
import dev.hookline.internal.css.CssTokenizer;
import dev.hookline.internal.css.CssValues;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns nested entries into tokens, and checks each key and value. */
final class Flattener {
  private static final Pattern NAME = Pattern.compile(Token.WORD);
  private static final Set<String> VALUE_KEYS = Set.of("value", "$value");

  /** What Style Dictionary's files say about a token, beside its value. */
  private static final Set<String> NOTES = Set.of("type", "comment", "description");

  private static final Set<String> MARKED_NOTES = Set.of("$schema", "$type", "$description");

  private final TokenLimits limits = new TokenLimits();
  private final Map<String, Token> tokens = new LinkedHashMap<>();

  private Flattener() {}

  static List<Token> flatten(List<TokenEntry> entries) {
    Flattener flattener = new Flattener();
    flattener.group(entries, List.of(), List.of(), 1);
    return List.copyOf(flattener.tokens.values());
  }

  private void group(
      List<TokenEntry> entries, List<String> path, List<TokenCondition> conditions, int depth) {
    requireDistinct(entries);
    boolean oneToken = !path.isEmpty() && describesOneToken(entries);
    for (TokenEntry entry : entries) {
      String key = entry.key();
      limits.countEntry(depth, entry.place());
      if (TokenCondition.isKey(entry)) {
        content(entry, path, plus(conditions, TokenCondition.of(entry, false)), depth);
      } else if (path.isEmpty() && key.equals("variation") && entry.value() == null) {
        requireDistinct(entry.children());
        for (TokenEntry variation : entry.children()) {
          limits.countEntry(depth, variation.place());
          content(variation, path, plus(conditions, TokenCondition.of(variation, true)), depth + 1);
        }
      } else if (oneToken && VALUE_KEYS.contains(key)) {
        content(entry, path, conditions, depth);
      } else if (!oneToken && !MARKED_NOTES.contains(key)) {
        if (!NAME.matcher(key).matches()) {
          throw entry
              .place()
              .error(
                  '"' + key + "\" cannot be part of a token's name.",
                  "Use letters, digits and - _ . / only.");
        }
        content(entry, plus(path, key), conditions, depth);
      }
    }
  }

  private static boolean describesOneToken(List<TokenEntry> entries) {
    List<TokenEntry> rest =
        entries.stream()
            .filter(
                entry ->
                    !TokenCondition.isKey(entry)
                        && !NOTES.contains(entry.key())
                        && !MARKED_NOTES.contains(entry.key()))
            .toList();
    return rest.size() == 1
        && VALUE_KEYS.contains(rest.get(0).key())
        && rest.get(0).value() != null;
  }

  private void content(
      TokenEntry entry, List<String> path, List<TokenCondition> conditions, int depth) {
    if (entry.value() == null) {
      group(entry.children(), path, conditions, depth + 1);
      return;
    }
    Place place = entry.place();
    if (path.isEmpty()) {
      throw place.error(
          "The variation " + entry.key() + " holds no named token.", "Put tokens under it.");
    }
    Token token = new Token(path, conditions, entry.value().strip(), place);
    String longName = token.longName("");
    limits.countText(longName + token.value(), place);
    if (token.value().isEmpty()) {
      throw place.error(token.name() + " has no value.", "Give it one, or remove it.");
    }
    requireContained(token, token.value());
    if (CssToken.all(CssTokenizer.tokenize(token.value())).anyMatch(Flattener::hidesSpace)) {
      throw place.error(
          "The value of " + token.name() + " has a no-break space, which CSS reads as a letter.",
          "Type a plain space.");
    }
    if (token
        .value()
        .chars()
        .anyMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c))) {
      throw place.error("The value of " + token.name() + " has a control character.", "Remove it.");
    }
    Token earlier = tokens.putIfAbsent(longName, token);
    if (earlier != null) {
      throw place.error(
          "The name " + token.name() + " is already taken, at " + earlier.place() + ".",
          "Rename one of the two.");
    }
  }

  private static boolean hidesSpace(CssToken part) {
    return part.kind() != CssToken.Kind.STRING && part.source().indexOf('\u00A0') >= 0;
  }

  /** Refuses a value that would not stay one whole declaration's. */
  static void requireContained(Token token, String value) {
    String fault;
    try {
      fault = CssValues.faultIn(value);
      // A value goes inside var(...), which takes no ! and is one more level of brackets.
      if (fault == null
          && CssToken.all(CssTokenizer.tokenize("{{(" + value + ")}}"))
              .anyMatch(part -> part.is('!'))) {
        fault = "a ! outside quotes";
      }
    } catch (IllegalArgumentException tooDeep) {
      fault = "brackets nested too deep";
    }
    if (fault != null) {
      throw token
          .place()
          .error(
              "The value of " + token.name() + " has " + fault + ".",
              "Write one CSS value, with nothing after it.");
    }
  }

  private static void requireDistinct(List<TokenEntry> entries) {
    Map<String, TokenEntry> seen = new HashMap<>();
    for (TokenEntry entry : entries) {
      TokenEntry earlier = seen.putIfAbsent(entry.key(), entry);
      if (earlier != null) {
        throw entry
            .place()
            .error(
                "The key \""
                    + entry.key()
                    + "\" is a duplicate of the one at "
                    + earlier.place()
                    + ".",
                "Remove or rename one of the two.");
      }
    }
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
