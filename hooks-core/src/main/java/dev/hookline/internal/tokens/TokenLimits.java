package dev.hookline.internal.tokens;

/** Bounds one pass over tokens, however aliases and references multiply them. */
final class TokenLimits {
  static final int MAX_CHARACTERS = 1_000_000;
  static final int MAX_DEPTH = 32;
  static final int MAX_ENTRIES = 20_000;
  static final int MAX_OUTPUT = 2_000_000;

  private int entries;
  private long output;

  static void checkDepth(int depth, Place place) {
    if (depth > MAX_DEPTH) {
      throw place.error(
          "Groups or references nest deeper than the limit of " + MAX_DEPTH + " levels.",
          "Flatten them.");
    }
  }

  void countEntry(int depth, Place place) {
    checkDepth(depth, place);
    if (++entries > MAX_ENTRIES) {
      throw place.error(
          "With aliases expanded, the tokens are over the limit of " + MAX_ENTRIES + " entries.",
          "Split the file, or use fewer aliases.");
    }
  }

  void countText(String text, Place place) {
    output += text.length();
    if (output > MAX_OUTPUT) {
      throw place.error(
          "With aliases and references expanded, the tokens are over the limit of "
              + MAX_OUTPUT
              + " characters.",
          "Split the file, or repeat less of it.");
    }
  }
}
