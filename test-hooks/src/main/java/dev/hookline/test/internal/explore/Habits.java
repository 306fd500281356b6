package dev.hookline.test.internal.explore;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Picks among choices by what has come of them so far, and by the mood of the present walk. */
final class Habits {
  /** Choices of one kind share its weight, which grows with their number up to this many times. */
  private static final double MOST_SHARES = 3;

  private static final double RELUCTANCE = 0.03;

  /** What one kind of choice has done on one layout. */
  private static final class Tally {
    int made;
    int retreats;
  }

  private final RandomGenerator random;
  private final Map<Long, Tally> tallies = new HashMap<>();
  private boolean pressesOn;

  /** Unless it is 0, this picks the half of all kinds that the walk leaves alone. */
  private long whim;

  Habits(RandomGenerator random) {
    this.random = random;
  }

  /** A walk that leaves some things alone gets further with the rest, since less is undone. */
  void changeMood() {
    pressesOn = random.nextBoolean();
    whim = random.nextInt(3) == 0 ? random.nextLong() : 0;
  }

  /** From now on in this walk, shuns what has mostly led back to an earlier screen. */
  void pressOn() {
    pressesOn = true;
    whim = 0;
  }

  <S> Choice<S> pick(List<Choice<S>> choices, long layout) {
    Map<Long, Integer> alike = new HashMap<>();
    choices.forEach(choice -> alike.merge(choice.kind(), 1, Integer::sum));
    return Weights.pick(
        choices,
        choice -> {
          int count = alike.getOrDefault(choice.kind(), 1);
          return choice.weight()
              * appeal(layout, choice.kind())
              * Math.min(Math.sqrt(count), MOST_SHARES)
              / count;
        },
        random);
  }

  void note(long layout, long kind, boolean retreated) {
    Tally tally = tallyOf(layout, kind);
    tally.made++;
    tally.retreats += retreated ? 1 : 0;
  }

  private double appeal(long layout, long kind) {
    Tally tally = tallyOf(layout, kind);
    boolean isShunned =
        (pressesOn && tally.retreats > 0.8 * tally.made)
            || (whim != 0 && Sight.mix(whim, kind) < 0);
    return (1 + 4.0 / (1 + tally.made)) * (isShunned ? RELUCTANCE : 1);
  }

  private Tally tallyOf(long layout, long kind) {
    return tallies.computeIfAbsent(Sight.mix(layout, kind), key -> new Tally());
  }
}
