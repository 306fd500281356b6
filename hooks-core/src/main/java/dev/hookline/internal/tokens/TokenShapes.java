package dev.hookline.internal.tokens;

import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells tokens from groups. {@code $value} always marks a token. Style Dictionary's {@code value}
 * may have any notes beside it, but in a file of plain {@code name: value} lines it may also be one
 * more name. So it marks a token if its neighbours show that, or else if the rest of the file does.
 */
final class TokenShapes {
  /** What may be said of a group as well as of a token. */
  private static final Set<String> GROUP_NOTES = Set.of("type", "comment", "description");

  /** Notes that may hold a {@code value} of their own. */
  private static final Set<String> NESTED_NOTES = Set.of("attributes", "original");

  /** Common notes that could also be the names of plain tokens. */
  private static final Set<String> LIKELY_NOTES =
      Set.of(
          "name",
          "key",
          "id",
          "uuid",
          "group",
          "category",
          "filePath",
          "deprecated",
          "deprecated_comment");

  /** Whether most tokens of the file are objects with a value. */
  private final boolean exported;

  TokenShapes(TokenEntry root) {
    exported = balance(root, true) > 0;
  }

  boolean isToken(TokenEntry entry) {
    return isCertainToken(entry) || (exported && valueOf(entry) != null);
  }

  /** Which children of a group only say something about it. */
  Predicate<TokenEntry> notesOf(TokenEntry group, boolean top) {
    return exported ? possibleNotes(group, top) : child -> false;
  }

  /** An inner group with a schema of its own is a record of some tool's, with fields of its own. */
  private static Predicate<TokenEntry> possibleNotes(TokenEntry group, boolean top) {
    boolean holdsGroups = group.children().stream().anyMatch(TokenEntry::isGroup);
    boolean hasSchema = !top && group.has("$schema");
    return child ->
        holdsGroups && !child.isGroup() && (hasSchema || GROUP_NOTES.contains(child.key()));
  }

  /** Whether this child of a token is a token or holds one, and so is not a note. */
  static boolean isChildToken(TokenEntry child) {
    return !NESTED_NOTES.contains(child.key()) && !isReserved(child) && holdsValue(child);
  }

  /** The entry that would be this object's value. An alias by {@code $ref} is its own value. */
  static @Nullable TokenEntry valueOf(TokenEntry entry) {
    if (!entry.isGroup()) {
      return null;
    }
    TokenEntry marked = entry.child("$value");
    if (marked != null) {
      return marked;
    }
    if (entry.has("$ref")) {
      return entry;
    }
    TokenEntry value = entry.child("value");
    return value == null || isTokenNamedValue(value) ? null : value;
  }

  static boolean holdsValue(TokenEntry entry) {
    return entry.isGroup() && (hasValueKey(entry) || anyBelow(entry, TokenShapes::hasValueKey));
  }

  private static boolean hasValueKey(TokenEntry entry) {
    return entry.has("$value", "value", "$ref");
  }

  /** A composite value may hold dimensions, which also have the key {@code value}. */
  private static boolean isTokenNamedValue(TokenEntry value) {
    Predicate<TokenEntry> token =
        entry -> entry.has("$value") || (entry.has("value") && !entry.has("unit"));
    return value.isGroup() && (token.test(value) || anyBelow(value, token));
  }

  static boolean isCertainToken(TokenEntry entry) {
    return showsToken(entry, Set.of());
  }

  private static boolean isLikelyToken(TokenEntry entry) {
    return showsToken(entry, LIKELY_NOTES);
  }

  private static boolean showsToken(TokenEntry entry, Set<String> moreNotes) {
    TokenEntry value = valueOf(entry);
    if (value == null) {
      return false;
    }
    if (entry.has("themeable", "attributes", "original")
        || entry.children().stream().anyMatch(TokenShapes::isReserved)
        || TokenType.named(entry.textOf("$type", "type"), TokenType.NONE).isKnown()
        || value.isList()
        || References.isAlias(value)
        || (entry.has("unit") && TokenValues.isNumber(entry.textOf("value")))) {
      return true;
    }
    return (value.value() != null || Composites.isKnown(value))
        && entry.children().stream()
            .allMatch(
                child ->
                    child.key().equals("value")
                        || isNote(child)
                        || moreNotes.contains(child.key())
                        || TokenCondition.isKey(child)
                        || isChildToken(child));
  }

  private static boolean isNote(TokenEntry child) {
    return GROUP_NOTES.contains(child.key())
        || child.isList()
        || "true".equals(child.value())
        || "false".equals(child.value());
  }

  /** How many more tokens are objects with a value than are plain. */
  private static int balance(TokenEntry group, boolean top) {
    if (!top && valueOf(group) != null) {
      return isLikelyToken(group) ? 1 : 0;
    }
    return group.children().stream()
        .filter(possibleNotes(group, top).or(TokenShapes::isReserved).negate())
        .mapToInt(child -> child.isGroup() ? balance(child, false) : -1)
        .sum();
  }

  private static boolean anyBelow(TokenEntry group, Predicate<TokenEntry> test) {
    return group.children().stream()
        .anyMatch(
            child ->
                child.isGroup()
                    && !isReserved(child)
                    && (test.test(child) || anyBelow(child, test)));
  }

  /** Whether its key is one that the format keeps for itself, other than that of a root token. */
  static boolean isReserved(TokenEntry entry) {
    return entry.key().startsWith("$") && !entry.key().equals("$root");
  }
}
