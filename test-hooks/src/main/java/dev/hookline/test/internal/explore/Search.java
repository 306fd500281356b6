package dev.hookline.test.internal.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Looks for a failure. Each run starts afresh, repeats the steps to a state that once showed
 * something new, and walks on from there at random for as long as it meets news.
 */
public final class Search<S> {
  /** A walk ends after this many steps without news. */
  private static final int PATIENCE = 25;

  private static final int LONGEST_RUN = 400;

  /** How often a run strays from its known steps, to bring another past to the same screen. */
  private static final double SHARE_OF_DETOURS = 0.3;

  /** How often a walk does again what it has just done, as a person fills a list or a counter. */
  private static final double SHARE_OF_REPEATS = 0.12;

  private final Trials<S> trials;
  private final long seed;
  private final Random random;
  private final int budget;
  private final Archive<S> archive = new Archive<>();

  /** How often each kind of choice has been made on each layout. */
  private final Map<Long, Integer> made = new HashMap<>();

  private int actions;
  private int runs;

  /** A mistake in how the explorer was set up, which no step could be blamed for. */
  public static final class Misuse extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public Misuse(String message) {
      super(message);
    }
  }

  /** How much a search that found nothing has done. */
  public record Totals(int actions, int runs, int states) {}

  /** {@code budget} counts every step that is taken, those on the way back to a state too. */
  public Search(Trials<S> trials, long seed, int budget) {
    this.trials = trials;
    this.seed = seed;
    this.budget = budget;
    // Random's sequence is fixed by its specification, so a seed means the same on every JDK.
    random = new Random(Sight.mix(seed, 0));
  }

  /** Throws an {@link AssertionError} that holds the shortest failing test that it can find. */
  public Totals run() {
    boolean canAct = true;
    while (actions < budget && canAct) {
      Run<S> run = trials.start();
      try {
        canAct = explore(run);
      } finally {
        run.close();
      }
      runs++;
      actions += Math.max(1, run.steps().size());
      if (run.failure() != null) {
        throw trials.report(run, "with seed %d, after %,d actions".formatted(seed, actions));
      }
    }
    return new Totals(canAct ? actions : 0, runs, archive.stateCount());
  }

  /** False if there is nothing at all to do from the start. */
  private boolean explore(Run<S> run) {
    if (run.isOver()) {
      return true;
    }
    if (runs == 0) {
      note(run);
      if (run.subject().choices().isEmpty()) {
        return false;
      }
    } else if (random.nextDouble() < SHARE_OF_DETOURS) {
      detour(run, archive.pick(random).steps);
    } else {
      returnTo(run, archive.pick(random));
    }
    walk(run);
    run.settle(waits -> Weights.any(waits, random));
    return true;
  }

  private void returnTo(Run<S> run, Archive.Entry<S> entry) {
    entry.steps.forEach(run::repeat);
    if (run.failure() == null && (run.isOver() || run.subject().look().exact() != entry.exact)) {
      throw trials.reportDifference(entry.steps, null);
    }
  }

  /** Follows known steps, but somewhere on the way does something else, or leaves a step out. */
  private void detour(Run<S> run, List<S> steps) {
    int turn = random.nextInt(steps.size() + 1);
    steps.subList(0, turn).forEach(run::repeat);
    for (int extra = random.nextInt(3); extra > 0; extra--) {
      takeAll(run, choose(run));
    }
    int resume = Math.min(steps.size(), turn + random.nextInt(2));
    takeAll(run, steps.subList(resume, steps.size()));
  }

  private void walk(Run<S> run) {
    List<List<S>> plans = new ArrayList<>();
    int idle = 0;
    while (idle < PATIENCE && hasRoom(run)) {
      boolean repeats = !plans.isEmpty() && random.nextDouble() < SHARE_OF_REPEATS;
      List<S> plan = repeats ? again(plans) : choose(run);
      if (plan.isEmpty()) {
        return;
      }
      if (!repeats) {
        plans.add(plan);
      }
      idle = takeAll(run, plan) ? 0 : idle + Math.min(plan.size(), PATIENCE / 4);
    }
  }

  /** The last few plans once more, sometimes a dozen times, and rarely a hundred. */
  private List<S> again(List<List<S>> plans) {
    int count = Math.min(plans.size(), random.nextBoolean() ? 1 : 2 + random.nextInt(2));
    List<S> round =
        plans.subList(plans.size() - count, plans.size()).stream().flatMap(List::stream).toList();
    double luck = random.nextDouble();
    int times = luck < 0.7 ? 1 : luck < 0.97 || round.size() > 1 ? 2 + random.nextInt(11) : 105;
    return Collections.nCopies(times, round).stream().flatMap(List::stream).toList();
  }

  /** Tells whether any of the steps led to news. */
  private boolean takeAll(Run<S> run, List<S> steps) {
    boolean news = false;
    for (S step : steps) {
      if (hasRoom(run) && run.take(step)) {
        news |= note(run);
      }
    }
    return news;
  }

  private boolean note(Run<S> run) {
    return !run.isOver() && archive.add(run.subject().look(), run.steps());
  }

  private boolean hasRoom(Run<S> run) {
    return !run.isOver() && run.steps().size() < Math.min(LONGEST_RUN, budget - actions);
  }

  /** Prefers what has not been tried on this layout. Choices of one kind share its weight. */
  private List<S> choose(Run<S> run) {
    List<Choice<S>> choices = run.isOver() ? List.of() : run.subject().choices();
    if (choices.isEmpty()) {
      return List.of();
    }
    long layout = run.subject().look().layout();
    Map<Long, Integer> alike = new HashMap<>();
    choices.forEach(choice -> alike.merge(choice.kind(), 1, Integer::sum));
    Choice<S> choice =
        Weights.pick(
            choices,
            it -> {
              int times = made.getOrDefault(Sight.mix(layout, it.kind()), 0);
              return it.weight() * (1 + 4.0 / (1 + times)) / alike.getOrDefault(it.kind(), 1);
            },
            random);
    made.merge(Sight.mix(layout, choice.kind()), 1, Integer::sum);
    return choice.plan().apply(random);
  }
}
