package dev.hookline.test.dom.internal.regex;

import java.util.regex.PatternSyntaxException;

/**
 * A regular expression as JavaScript compiles it with the {@code v} flag. Java's own differ in what
 * they accept, in classes, lookbehind and backreferences, and overflow the stack on long texts.
 */
public final class JsPattern {
  /** Thrown in place of an answer that would take too long to find. */
  @SuppressWarnings("serial") // It is never stored.
  public static final class TooManySteps extends RuntimeException {
    TooManySteps(String message) {
      super(message);
    }
  }

  private final Term whole;
  private final int groupsKept;

  JsPattern(Term whole, int groupsKept) {
    this.whole = whole;
    this.groupsKept = groupsKept;
  }

  /**
   * Reads a pattern.
   *
   * @throws PatternSyntaxException if JavaScript refuses it
   */
  public static JsPattern compile(String source) {
    return new PatternParser(source).parse();
  }

  /**
   * Whether the whole text matches.
   *
   * @throws TooManySteps if the pattern backtracks too much
   */
  public boolean matches(String text) {
    return Match.ofWhole(whole, groupsKept, text);
  }
}
