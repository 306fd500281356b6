package dev.hookline.internal.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key with its value as typed or, if that is null, with the entries of its group. */
record TokenEntry(String key, Place place, @Nullable String value, List<TokenEntry> children) {
  static TokenEntry value(String key, Place place, String value) {
    return new TokenEntry(key, place, value, List.of());
  }

  static TokenEntry group(String key, Place place, List<TokenEntry> children) {
    return new TokenEntry(key, place, null, children);
  }

  static IllegalArgumentException isList(String key, Place place) {
    return place.error(
        '"' + key + "\" is a list, and a token is one value or a group of named ones.",
        "Write the value as one string, as in \"Inter, sans-serif\".");
  }
}
