package dev.hookline.internal.tokens;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what a {@code {group.token}} or a JSON Pointer in {@code $ref} leads to. */
final class References {
  static final Pattern BRACES = Pattern.compile("\\{([^{}]++)}");
  private static final Pattern VALUE_SUFFIX = Pattern.compile("\\.\\$?value$");
  private static final Pattern PERCENT_ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private final TokenLimits limits = new TokenLimits();
  private final TokenEntry root;
  private final Map<String, Definition> byPath = new HashMap<>();

  /** In a file of Tokens Studio, the top groups are sets, which references leave out. */
  private final Map<String, Map<String, Definition>> byPathInSet = new HashMap<>();

  References(TokenEntry root, List<Definition> definitions) {
    this.root = root;
    boolean hasSets = root.has("$themes", "$metadata");
    for (Definition token : definitions) {
      List<String> keys = token.keys();
      byPath.merge(
          composed(String.join(".", keys)),
          token,
          (first, next) -> next.conditions().isEmpty() ? next : first);
      if (hasSets) {
        byPathInSet
            .computeIfAbsent(
                composed(String.join(".", keys.subList(1, keys.size()))), path -> new HashMap<>())
            .putIfAbsent(keys.get(0), token);
      }
    }
  }

  /** Whether the value is one reference in braces and no more. */
  static boolean isAlias(TokenEntry entry) {
    return entry.value() != null && BRACES.matcher(entry.value().strip()).matches();
  }

  /** The token that the whole of this value refers to, if it refers to one. */
  @Nullable Definition target(TokenEntry value, Definition from) {
    TokenEntry link = value.isGroup() ? value.child("$ref") : null;
    if (link != null) {
      return find(String.join(".", pointer(link)));
    }
    String text = value.value() == null ? "" : value.value().strip();
    return isAlias(value) ? token(text.substring(1, text.length() - 1), from) : null;
  }

  /** The token at a dotted path, which may end in Style Dictionary's {@code .value}. */
  @Nullable Definition token(String path, Definition from) {
    Definition found = find(path.strip());
    if (found != null) {
      return found;
    }
    Map<String, Definition> sets = byPathInSet.getOrDefault(withoutValue(path.strip()), Map.of());
    if (sets.size() > 1 && !sets.containsKey(from.keys().get(0))) {
      throw from.value()
          .place()
          .error(
              from.name() + " refers to {" + path + "}, which several sets define.",
              "Start the reference with the name of its set.");
    }
    return sets.size() == 1 ? sets.values().iterator().next() : sets.get(from.keys().get(0));
  }

  private @Nullable Definition find(String path) {
    return byPath.getOrDefault(composed(path), byPath.get(withoutValue(path)));
  }

  private static String withoutValue(String path) {
    return VALUE_SUFFIX.matcher(composed(path)).replaceFirst("");
  }

  /** An accent may be typed as part of its letter in one place, and after it in another. */
  private static String composed(String path) {
    return Normalizer.normalize(path, Normalizer.Form.NFC);
  }

  /** The value or, if it refers to a part of a token, such as a colour's component, that part. */
  TokenEntry inPlace(TokenEntry value, Definition from) {
    TokenEntry at = value;
    for (int links = 1; (at.has("$ref") || isAlias(at)) && target(at, from) == null; links++) {
      TokenLimits.checkDepth(links, value.place());
      TokenEntry link = at.child("$ref");
      String text = link == null ? String.valueOf(at.value()).strip() : at.textOf("$ref");
      List<String> keys =
          link == null
              ? List.of(text.substring(1, text.length() - 1).split("\\.", -1))
              : pointer(link);
      at = entryAt(keys, text, at.place(), from);
    }
    return at;
  }

  private TokenEntry entryAt(List<String> keys, String typed, Place place, Definition from) {
    TokenEntry at = root;
    boolean inToken = false;
    for (int i = 0; at != null && i < keys.size(); i++) {
      limits.countParts(at.children().size() / 100, place);
      inToken |= TokenShapes.valueOf(at) != null;
      at = at.child(keys.get(i));
    }
    if (at == null) {
      throw place.error(
          from.name() + " has the unknown reference " + typed + ".",
          "Check its spelling. If its token is in another file, merge the two files.");
    }
    if (at.isGroup() && !inToken) {
      throw place.error(
          from.name() + " refers to " + typed + ", which is a group.",
          "Name one of its tokens. The group's own is $root.");
    }
    return at;
  }

  /** The keys of a JSON Pointer such as {@code #/color/red/$value}. */
  static List<String> pointer(TokenEntry link) {
    String text = link.value() == null ? "" : link.value().strip();
    if (!text.startsWith("#/")) {
      throw link.place()
          .error(
              "The " + link.key() + " \"" + text + "\" does not lead into this file.",
              "Write it as \"#/group/token\", and merge any other file into this one.");
    }
    String decoded =
        PERCENT_ESCAPES
            .matcher(text.substring(2))
            .replaceAll(
                escapes ->
                    Matcher.quoteReplacement(
                        URLDecoder.decode(escapes.group(), StandardCharsets.UTF_8)));
    return Arrays.stream(decoded.split("/", -1))
        .map(key -> key.replace("~1", "/").replace("~0", "~"))
        .toList();
  }
}
