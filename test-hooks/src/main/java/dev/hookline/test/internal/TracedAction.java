package dev.hookline.test.internal;

import org.jspecify.annotations.Nullable;

/** Something that the test did to a harness, such as a click or a move of the clock. */
@FunctionalInterface
public interface TracedAction {
  /** In the past tense, as in {@code clicked button "Go"}. The words are made only now. */
  String describe();

  /** The password that it entered, which a trace must not show. */
  default @Nullable String secret() {
    return null;
  }
}
