package dev.hookline.test.internal;

import java.util.List;

/** Something that the test did to a harness, such as a click or a move of the clock. */
@FunctionalInterface
public interface TracedAction {
  /** In the past tense, as in {@code clicked button "Go"}. The words are made only now. */
  String describe();

  /** What it may have entered as a password, which a trace must not show. */
  default List<String> secrets() {
    return List.of();
  }
}
