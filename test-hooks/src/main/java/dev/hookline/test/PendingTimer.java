package dev.hookline.test;

import dev.hookline.test.internal.Durations;
import java.time.Duration;

/**
 * A timer that has yet to fire.
 *
 * @param dueIn how far virtual time has to move for it to fire
 * @param description the hook and the line that set it
 */
public record PendingTimer(Duration dueIn, String description) {
  @Override
  public String toString() {
    return "in " + Durations.format(dueIn) + ": " + description;
  }
}
