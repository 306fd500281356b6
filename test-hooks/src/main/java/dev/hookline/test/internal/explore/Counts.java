package dev.hookline.test.internal.explore;

import java.util.Locale;

/** Words a number of things. */
public final class Counts {
  private Counts() {}

  /** The likes of "1 step" and "2,000 steps", in any locale. */
  public static String of(int count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
