package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the fewest moves for a reorder: a longest run that is still in order stays put. */
final class Moves {
  private Moves() {}

  /** {@code next} holds the kept fibers in their new order, each still with its old index. */
  static void markFewest(@Nullable Fiber[] next, int start) {
    int[] tailIndex = new int[next.length];
    int[] tailAt = new int[next.length];
    int[] before = new int[next.length];
    int length = 0;
    for (int at = start; at < next.length; at++) {
      Fiber fiber = next[at];
      if (fiber != null && !fiber.isMoved()) {
        int run = -Arrays.binarySearch(tailIndex, 0, length, fiber.index()) - 1;
        before[at] = run == 0 ? -1 : tailAt[run - 1];
        tailIndex[run] = fiber.index();
        tailAt[run] = at;
        length = Math.max(length, run + 1);
      }
    }
    int stays = length == 0 ? -1 : tailAt[length - 1];
    for (int at = next.length - 1; at >= start; at--) {
      Fiber fiber = next[at];
      if (at == stays) {
        stays = before[at];
      } else if (fiber != null) {
        fiber.move();
      }
    }
  }
}
