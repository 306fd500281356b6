package dev.hookline.test.dom.internal.regex;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * A set of characters and, as the {@code v} flag allows, of strings.
 *
 * @param strings tests texts that are not one character long
 * @param longest the most characters that a string of the set can have, or -1 if it can have none
 */
record CharClass(IntPredicate chars, Predicate<String> strings, int longest) {
  static CharClass of(IntPredicate chars) {
    return new CharClass(chars, text -> false, -1);
  }

  static CharClass union(List<CharClass> parts) {
    return new CharClass(
        c -> anyHas(parts, c),
        text -> parts.stream().anyMatch(part -> part.strings.test(text)),
        parts.stream().mapToInt(CharClass::longest).max().orElse(-1));
  }

  private static boolean anyHas(List<CharClass> parts, int c) {
    for (CharClass part : parts) {
      if (part.chars.test(c)) {
        return true;
      }
    }
    return false;
  }

  CharClass intersect(CharClass other) {
    return new CharClass(
        chars.and(other.chars), strings.and(other.strings), Math.min(longest, other.longest));
  }

  CharClass subtract(CharClass other) {
    return new CharClass(
        chars.and(other.chars.negate()), strings.and(other.strings.negate()), longest);
  }

  boolean mayHaveStrings() {
    return longest >= 0;
  }
}
