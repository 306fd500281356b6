package dev.hookline.test.race;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides, run after run, which call completes next. */
interface Orders {
  /** The index, among the numbers of the waiting calls, of the one to complete. */
  int choose(List<Integer> waiting);

  /** Ends a run that passed. Returns what was covered if it was the last, or else null. */
  @Nullable Coverage endRun();

  /**
   * The given order does not fit the test. This is a mistake in the test, not a race in its
   * subject.
   */
  final class Mismatch extends IllegalStateException {
    private static final long serialVersionUID = 1;

    Mismatch(String message) {
      super(message);
    }
  }
}
