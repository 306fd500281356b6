package dev.hookline.internal.tokens;

/** Bounds one pass over tokens, however aliases and references multiply them. */
final class TokenLimits {
  static final int MAX_CHARACTERS = 1_000_000;
  static final int MAX_DEPTH = 32;
  static final int MAX_ENTRIES = 20_000;
  static final int MAX_PARTS = 500_000;
  static final int MAX_OUTPUT = 2_000_000;

  private int entries;
  private long parts;
  private long output;
  private long work;

  static void checkDepth(int depth, Place place) {
    if (depth > MAX_DEPTH) {
      throw place.error(
          "Groups or references nest deeper than the limit of " + MAX_DEPTH + " levels.",
          "Flatten them, and see that no references go in a circle.");
    }
  }

  static void checkParts(long count, Place place) {
    if (count > MAX_PARTS) {
      throw place.error(
          "With aliases expanded, the tokens are over the limit of %d entries, or of %d with their notes and the parts of their values."
              .formatted(MAX_ENTRIES, MAX_PARTS),
          "Split the file, or use fewer aliases.");
    }
  }

  /** Counts a key or an item of any kind. */
  void countPart(Place place) {
    countParts(1, place);
  }

  void countParts(int count, Place place) {
    parts += count;
    checkParts(parts, place);
  }

  /** Counts a token or a group. */
  void countEntry(Place place) {
    if (++entries > MAX_ENTRIES) {
      throw place.error(
          "With aliases expanded, the tokens are over the limit of " + MAX_ENTRIES + " entries.",
          "Split the file, or use fewer aliases.");
    }
  }

  void countText(String text, Place place) {
    output += text.length();
    checkText(output, place);
  }

  /** Counts text on its way into a value, which is counted again at each level that it passes. */
  void countWork(String text, Place place) {
    work += text.length();
    checkText(work / 4, place);
  }

  private static void checkText(long length, Place place) {
    if (length > MAX_OUTPUT) {
      throw place.error(
          "With aliases and references expanded, the tokens are over the limit of "
              + MAX_OUTPUT
              + " characters.",
          "Split the file, or repeat less of it.");
    }
  }
}
