package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Tests a value against an input's {@code pattern}. Java's matcher backtracks without a limit, and
 * recurses for each repeat of a group, so this bounds its steps and gives it the stack it needs.
 */
final class PatternCheck {
  private static final long STEPS = 20_000_000;
  private static final long STEPS_PER_CHARACTER = 100;

  /** Only the part of a stack that is used takes memory. */
  private static final long LEAST_STACK = 16L << 20;

  private static final long MOST_STACK = 1L << 30;
  private static final long STACK_PER_CHARACTER = 4096;

  private final TreeElement input;
  private final Pattern pattern;
  private final String value;

  private PatternCheck(TreeElement input, Pattern pattern, String value) {
    this.input = input;
    this.pattern = pattern;
    this.value = value;
  }

  /**
   * Whether the input has a pattern, and the value does not match it.
   *
   * @throws IllegalArgumentException if finding out would take too long
   */
  static boolean rejects(TreeElement input, String value) {
    String pattern = input.attribute("pattern");
    try {
      return pattern != null && !new PatternCheck(input, Pattern.compile(pattern), value).matches();
    } catch (PatternSyntaxException ignoredByBrowsers) {
      return false;
    }
  }

  private boolean matches() {
    try {
      return matchesOnThisThread();
    } catch (StackOverflowError tooDeep) {
      // The matcher shares no state, so it is safe to start again.
      return matchesOnLargeStack();
    } catch (OutOfSteps backtracking) {
      throw backtracksTooMuch();
    }
  }

  private boolean matchesOnThisThread() {
    return pattern.matcher(new CountedText(value, allowedSteps())).matches();
  }

  private boolean matchesOnLargeStack() {
    long size = Math.min(MOST_STACK, LEAST_STACK + STACK_PER_CHARACTER * value.length());
    try {
      return CompletableFuture.supplyAsync(
              this::matchesOnThisThread,
              task -> new Thread(null, task, "hookline-pattern", size).start())
          .join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof OutOfSteps) {
        throw backtracksTooMuch();
      } else if (failure.getCause() instanceof StackOverflowError) {
        throw refusal("it repeats a group too often. Repeat a character class instead");
      }
      throw failure;
    }
  }

  private long allowedSteps() {
    return STEPS + STEPS_PER_CHARACTER * value.length();
  }

  private IllegalArgumentException backtracksTooMuch() {
    return refusal(
        "it backtracks for more than "
            + allowedSteps()
            + " steps. Rewrite it so that a text can match in only one way");
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(
        "Cannot check the %d characters of %s against the pattern \"%s\": %s."
            .formatted(value.length(), input, pattern, reason));
  }

  @SuppressWarnings("serial") // It never leaves this class.
  private static final class OutOfSteps extends RuntimeException {}

  /** A text that takes each read of a character for one step. */
  private static final class CountedText implements CharSequence {
    private final String text;
    private long stepsLeft;

    CountedText(String text, long steps) {
      this.text = text;
      stepsLeft = steps;
    }

    @Override
    public char charAt(int index) {
      if (--stepsLeft < 0) {
        throw new OutOfSteps();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
