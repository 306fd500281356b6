package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** A value outside the tree that a render, or one node, can follow just by reading it. */
public interface Followable {
  /**
   * Reads the value, without that counting as a read, and waits for its next change.
   *
   * @param onChange runs once, on any thread, when the value may have changed
   * @param onTooLate runs instead, within this call, if this thread sees an outdated value
   */
  Reading follow(Runnable onChange, Runnable onTooLate);

  /** Keeps other threads' changes to all such values from this thread, until the result is run. */
  Runnable holdStill();

  /** A value as it was read. */
  interface Reading {
    /** The value, or what reading it throws. */
    @Nullable Object value();

    /** Whether the value may have changed since. No later change is then reported. */
    boolean isOutdated();

    void close();
  }
}
