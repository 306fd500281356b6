package dev.hookline.internal.tokens;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the tokens in nested entries, and checks each key. */
final class Flattener {
  private static final Pattern PLAIN_NAME = Pattern.compile(Token.WORD);
  private static final Pattern EXPORTED_NAME = Pattern.compile("[^${}\\p{Cc}][^{}\\p{Cc}]*");

  /** What the format, and the tools that write it, say about a group or a file. */
  private static final Set<String> MARKED_NOTES =
      Set.of(
          "$schema",
          "$type",
          "$description",
          "$extensions",
          "$deprecated",
          "$comment",
          "$id",
          "$name",
          "$version",
          "$themes",
          "$metadata");

  private final TokenLimits limits = new TokenLimits();
  private final List<Definition> definitions = new ArrayList<>();
  private final TokenShapes shapes;

  /** Where the walk is, and what the groups around it hand down. */
  private record Position(
      List<String> keys, List<String> path, List<TokenCondition> conditions, TokenType type) {
    Position under(TokenCondition condition) {
      return new Position(keys, path, plus(conditions, condition), type);
    }

    Position typed(String name) {
      return new Position(keys, path, conditions, TokenType.named(name, type));
    }
  }

  private Flattener(TokenEntry root) {
    shapes = new TokenShapes(root);
  }

  static List<Definition> flatten(TokenEntry root) {
    Flattener flattener = new Flattener(root);
    flattener.group(root, new Position(List.of(), List.of(), List.of(), TokenType.NONE));
    return flattener.definitions;
  }

  private void content(TokenEntry entry, Position at) {
    limits.countEntry(entry.place());
    if (entry.isList()) {
      throw entry
          .place()
          .error(
              '"'
                  + entry.key()
                  + "\" is a list, and a token is one value or a group of named ones.",
              "Write the value as one string, as in \"Inter, sans-serif\", or put it under $value.");
    }
    if (entry.value() != null && at.path.isEmpty()) {
      throw entry
          .place()
          .error("The variation " + entry.key() + " holds no named token.", "Put tokens under it.");
    }
    TokenEntry value = TokenShapes.valueOf(entry);
    if (entry.value() != null) {
      define(entry, null, at);
    } else if (value != null && !at.path.isEmpty() && shapes.isToken(entry)) {
      token(entry, value, at.typed(entry.textOf("$type", "type")));
    } else {
      group(entry, at);
    }
  }

  private void token(TokenEntry token, TokenEntry value, Position at) {
    requireDistinct(token);
    define(value, token, at);
    for (TokenEntry child : token.children()) {
      if (TokenCondition.isKey(child)) {
        content(child, at.under(TokenCondition.of(child, false)));
      } else if (!child.key().equals(value.key()) && TokenShapes.isChildToken(child)) {
        content(child, inside(at, child));
      }
    }
  }

  private void group(TokenEntry group, Position outer) {
    requireDistinct(group);
    Predicate<TokenEntry> isNote = shapes.notesOf(group, outer.path.isEmpty());
    TokenEntry type = group.child("$type", "type");
    boolean typed = type != null && (TokenShapes.isReserved(type) || isNote.test(type));
    Position at = typed ? outer.typed(group.textOf("$type", "type")) : outer;
    for (TokenEntry child : group.children()) {
      if (TokenCondition.isKey(child)) {
        content(child, at.under(TokenCondition.of(child, false)));
      } else if (at.path.isEmpty() && child.key().equals("variation") && child.isGroup()) {
        requireDistinct(child);
        for (TokenEntry variation : child.children()) {
          content(variation, at.under(TokenCondition.of(variation, true)));
        }
      } else if (!MARKED_NOTES.contains(child.key()) && !isNote.test(child)) {
        content(child, inside(at, child));
      }
    }
  }

  private void define(TokenEntry value, @Nullable TokenEntry object, Position at) {
    definitions.add(new Definition(at.keys, at.path, at.conditions, at.type, value, object));
  }

  private static Position inside(Position at, TokenEntry child) {
    boolean root = child.key().equals("$root") && !at.path.isEmpty();
    List<String> path = root ? at.path : plus(at.path, nameOf(child, at.path.isEmpty()));
    return new Position(plus(at.keys, child.key()), path, at.conditions, at.type);
  }

  private static String nameOf(TokenEntry entry, boolean top) {
    String name = Token.hyphenated(entry.key());
    // A tool may export a token under the name of its custom property.
    if (top && entry.has("$value") && name.startsWith("--")) {
      name = name.substring(2);
    }
    if (PLAIN_NAME.matcher(name).matches()
        || (EXPORTED_NAME.matcher(name).matches() && TokenShapes.holdsValue(entry))) {
      return name;
    }
    throw entry
        .place()
        .error(
            '"' + entry.key() + "\" cannot be part of a token's name.",
            name.startsWith("$")
                ? "A key that starts with $ is the format's own. Check its spelling and its place, or drop the $."
                : "Use letters, digits, spaces and - _ . / only.");
  }

  static void requireDistinct(TokenEntry group) {
    Map<String, TokenEntry> seen = new HashMap<>();
    for (TokenEntry entry : group.children()) {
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
