package dev.hookline.test;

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
  /** Copies the lists. */
  public Explored {
    used = List.copyOf(used);
    unreached = List.copyOf(unreached);
  }

  @Override
  public String toString() {
    return "The explorer found no failure in %,d actions and %,d states.\nUsed: %s.%s"
        .formatted(
            actions,
            states,
            used.isEmpty() ? "nothing" : String.join(", ", used),
            unreached.isEmpty() ? "" : "\nNever reached: " + String.join(", ", unreached) + ".");
  }
}
