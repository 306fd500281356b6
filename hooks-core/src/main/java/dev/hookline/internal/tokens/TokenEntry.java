package dev.hookline.internal.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key with its value as typed or, if that is null, with the entries of its group or list. A
 * file's null is the empty value. No entry is made that is over the limits, so every walk ends.
 *
 * @param size how many entries it holds, with aliases expanded
 * @param height how many levels of them
 */
record TokenEntry(
    String key,
    Place place,
    @Nullable String value,
    List<TokenEntry> children,
    boolean isList,
    int size,
    int height) {
  static TokenEntry value(String key, Place place, String value) {
    return new TokenEntry(key, place, value, List.of(), false, 0, 0);
  }

  static TokenEntry group(String key, Place place, List<TokenEntry> children) {
    return holding(key, place, children, false);
  }

  static TokenEntry list(String key, Place place, List<TokenEntry> items) {
    return holding(key, place, items, true);
  }

  private static TokenEntry holding(
      String key, Place place, List<TokenEntry> children, boolean isList) {
    long size = 0;
    int height = 0;
    for (TokenEntry child : children) {
      size += 1 + child.size;
      height = Math.max(height, 1 + child.height);
    }
    TokenLimits.checkParts(size, place);
    TokenLimits.checkDepth(height, place);
    return new TokenEntry(key, place, null, children, isList, (int) size, height);
  }

  /** The same content under another key. */
  TokenEntry as(String otherKey, Place otherPlace) {
    return new TokenEntry(otherKey, otherPlace, value, children, isList, size, height);
  }

  boolean isGroup() {
    return value == null && !isList;
  }

  /** The child with the first of these keys that it has. A list's keys count from 0. */
  @Nullable TokenEntry child(String... keys) {
    for (String wanted : keys) {
      for (TokenEntry child : children) {
        if (child.key.equals(wanted)) {
          return child;
        }
      }
    }
    return null;
  }

  boolean has(String... keys) {
    return child(keys) != null;
  }

  /** The plain value of such a child, or the empty text. */
  String textOf(String... keys) {
    TokenEntry child = child(keys);
    return child == null || child.value == null ? "" : child.value.strip();
  }
}
