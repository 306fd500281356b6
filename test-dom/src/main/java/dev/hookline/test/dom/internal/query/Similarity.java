package dev.hookline.test.dom.internal.query;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Ranks near misses by the pairs of letters that they share, which takes linear time. */
public final class Similarity {
  private Similarity() {}

  /** From 0, for texts that differ at most in case, to 1, for those with nothing in common. */
  public static double distance(String first, String second) {
    Set<String> shared = pairs(first);
    Set<String> others = pairs(second);
    int total = shared.size() + others.size();
    shared.retainAll(others);
    return 1 - 2.0 * shared.size() / total;
  }

  private static Set<String> pairs(String text) {
    String padded = " " + text.toLowerCase(Locale.ROOT) + " ";
    Set<String> pairs = new HashSet<>();
    for (int i = 0; i + 2 <= padded.length(); i++) {
      pairs.add(padded.substring(i, i + 2));
    }
    return pairs;
  }
}
