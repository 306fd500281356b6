package dev.hookline.test.internal.strict;

import dev.hookline.internal.engine.CallSite;

/** A line of the user's code, as in {@code Search.java:12}. */
record Line(String text) {
  /** The nearest on this thread's stack. */
  static Line here() {
    return new Line(CallSite.find());
  }

  /** The advice for the language that it is written in. */
  String advice(String forJava, String forKotlin) {
    return text.matches(".*\\.kts?:-?\\d+") ? forKotlin : forJava;
  }

  @Override
  public String toString() {
    return text;
  }
}
