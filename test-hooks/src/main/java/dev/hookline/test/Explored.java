package dev.hookline.test;

import dev.hookline.test.internal.explore.Counts;
import java.util.List;

/**
 * What an explorer covered without finding a failure.
 *
 * @param actions how many it took, those on its way back to a state too
 * @param states how many different states it saw, where values that it typed count as alike
 * @param used the controls, or a hook's actions, that it used
 * @param unreached the controls that it saw, but only while they were hidden or disabled
 */
public record Explored(int actions, int states, List<String> used, List<String> unreached) {
  private static final int MOST_LISTED = 25;

  /** Copies the lists. */
  public Explored {
    used = List.copyOf(used);
    unreached = List.copyOf(unreached);
  }

  /** A summary, which names the first 25 controls of each list. */
  @Override
  public String toString() {
    return "The explorer found no failure in %s and %s.\nUsed: %s.%s"
        .formatted(
            Counts.of(actions, "action"),
            Counts.of(states, "state"),
            used.isEmpty() ? "nothing" : listed(used),
            unreached.isEmpty() ? "" : "\nNever reached: " + listed(unreached) + ".");
  }

  private static String listed(List<String> names) {
    int more = names.size() - MOST_LISTED;
    return more > 0
        ? String.join(", ", names.subList(0, MOST_LISTED)) + " and " + more + " more"
        : String.join(", ", names);
  }
}
