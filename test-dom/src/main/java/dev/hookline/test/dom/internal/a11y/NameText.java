package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The text of one name, and the steps that remain to build it. A name can lead through any number
 * of elements, so its deeper steps wait here and not on the thread's stack.
 */
final class NameText {
  private static final int MAX_STEPS = 5_000_000;
  private static final int MAX_LENGTH = 10_000_000;

  /**
   * Up to this depth a step whose turn has come runs at once, which is all that most names need.
   */
  private static final int MAX_NESTED = 32;

  private final TreeElement subject;
  private final StringBuilder text = new StringBuilder();

  /** The last one runs next. */
  private final List<Runnable> steps = new ArrayList<>();

  /** Where those that the current step has asked for begin. */
  private int firstNew;

  private int taken;
  private int nested;

  /** Where the last piece that was not blank ends. */
  private int endOfWords;

  NameText(TreeElement subject) {
    this.subject = subject;
  }

  /** Runs a step and all that follow from it, and gives the text with white space collapsed. */
  String build(Runnable first) {
    run(first);
    while (!steps.isEmpty()) {
      Collections.reverse(steps.subList(firstNew, steps.size()));
      firstNew = steps.size() - 1;
      run(steps.remove(firstNew));
    }
    return Whitespace.collapse(text);
  }

  /**
   * Runs a step after those that the current one has already asked for, and after all that they ask
   * for in turn.
   */
  void then(Runnable step) {
    if (steps.size() == firstNew && nested < MAX_NESTED) {
      run(step);
    } else {
      steps.add(step);
    }
  }

  private void run(Runnable step) {
    if (++taken > MAX_STEPS) {
      throw refusal("takes more than " + MAX_STEPS + " steps");
    }
    nested++;
    step.run();
    nested--;
  }

  void append(String piece) {
    if (piece.length() > MAX_LENGTH - text.length()) {
      throw refusal("has more than " + MAX_LENGTH + " characters");
    }
    text.append(piece);
    if (!Whitespace.isBlank(piece)) {
      endOfWords = text.length();
    }
  }

  /** The place where the next piece will start. */
  int mark() {
    return text.length();
  }

  boolean isBlankFrom(int mark) {
    return endOfWords <= mark;
  }

  /**
   * Takes back what was added from a mark on if it is all white space, and tells whether it was.
   */
  boolean dropIfBlankFrom(int mark) {
    boolean blank = isBlankFrom(mark);
    if (blank) {
      text.setLength(mark);
    }
    return blank;
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException(
        "The name or description of %s %s. Does it list the same ids many times?"
            .formatted(subject, reason));
  }
}
