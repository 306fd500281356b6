package dev.hookline.internal.tokens;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A token as its file has it, before its value is written as CSS.
 *
 * @param keys its path as typed, by which a reference finds it
 * @param path its path as it goes into its name
 * @param object the object that holds the value and its notes, unless it is a plain token
 */
record Definition(
    List<String> keys,
    List<String> path,
    List<TokenCondition> conditions,
    TokenType type,
    TokenEntry value,
    @Nullable TokenEntry object) {
  String name() {
    return String.join("-", path);
  }
}
