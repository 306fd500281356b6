package dev.hookline.test.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Walks the tree of choices depth first. One completion can start or cancel other calls, so the
 * number of orders is known only by walking; if the walk is cut short, random orders follow.
 */
final class Exploration implements Orders {
  private static final int MOST_WALKED = 720;
  private static final int SAMPLES = 720;

  private final Random random;
  private final List<Choice> path = new ArrayList<>();
  private int depth;
  private int runs;

  Exploration(long seed) {
    random = new Random(seed);
  }

  @Override
  public int choose(List<Integer> waiting) {
    if (runs >= MOST_WALKED) {
      return random.nextInt(waiting.size());
    }
    if (depth == path.size()) {
      path.add(new Choice(waiting, 0));
    }
    Choice choice = path.get(depth++);
    if (!choice.waiting.equals(waiting)) {
      throw notRepeatable();
    }
    return choice.index;
  }

  @Override
  public @Nullable Coverage endRun() {
    if (++runs > MOST_WALKED) {
      return runs == MOST_WALKED + SAMPLES ? new Coverage(runs, false) : null;
    }
    if (depth < path.size()) {
      throw notRepeatable();
    }
    depth = 0;
    while (!path.isEmpty()) {
      Choice last = path.remove(path.size() - 1);
      if (last.index + 1 < last.waiting.size()) {
        path.add(new Choice(last.waiting, last.index + 1));
        return null;
      }
    }
    return new Coverage(runs, true);
  }

  private static Mismatch notRepeatable() {
    return new Mismatch(
        "The test made other calls than in its last run, given the same order."
            + " Keep all of its state inside its body.");
  }

  private record Choice(List<Integer> waiting, int index) {}
}
