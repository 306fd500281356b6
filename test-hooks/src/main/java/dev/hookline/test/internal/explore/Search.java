package dev.hookline.test.internal.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a failure. Each run starts afresh, repeats the steps to a state that once showed
 * something new, and walks on from there at random for as long as it meets news.
 */
public final class Search<S> {
  /** A walk ends after this many steps without news. */
  private static final int PATIENCE = 25;

  /** The same after a tour or a fresh start, which are there to try many things once. */
  private static final int SHORT_PATIENCE = 6;

  private static final int LONGEST_RUN = 400;

  /** The share of actions that go to tours, for each screen on the longest route and at most. */
  private static final double TOURS_PER_LEG = 0.07;

  private static final double MOST_TOURS = 0.5;

  /** How often a run strays from its known steps, to bring another past to the same screen. */
  private static final double SHARE_OF_DETOURS = 0.2;

  /**
   * How often a run keeps nothing, since the known ways may all have done what cannot be undone.
   */
  private static final double SHARE_OF_FRESH_STARTS = 0.35;

  /** How often a walk does again what it has just done, as a person fills a list or a counter. */
  private static final double SHARE_OF_REPEATS = 0.12;

  private final Trials<S> trials;
  private final Settings settings;
  private final Random random;
  private final Archive<S> archive = new Archive<>();
  private final Routes<S> routes = new Routes<>();
  private final Habits habits;
  private final @Nullable SearchHost host = SearchHost.current();

  /** Both are known once there is a subject to ask. */
  private int usualBudget = 1;

  private int budget = 1;
  private int actions;
  private int actionsOnTours;
  private int runs;

  /** A mistake in how the explorer was set up, which no step could be blamed for. */
  public static final class Misuse extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public Misuse(String message) {
      super(message);
    }
  }

  /** How much a search that found nothing has done. */
  public record Totals(int actions, int states) {}

  /** The budget counts every step that is taken, those on the way back to a state too. */
  public Search(Trials<S> trials, Settings settings) {
    this.trials = trials;
    this.settings = settings;
    // Random's sequence is fixed by its specification, so a seed means the same on every JDK.
    random = new Random(Sight.mix(settings.seed(), 0));
    habits = new Habits(random);
  }

  /** Throws an {@link AssertionError} that holds the shortest failing test that it can find. */
  public Totals run() {
    boolean canAct = true;
    while (actions < budget && canAct && !trials.isStopped()) {
      Run<S> run = trials.start();
      try {
        canAct = explore(run);
      } finally {
        run.close();
      }
      runs++;
      actions += Math.max(1, run.steps().size());
      if (run.failure() != null) {
        if (host != null) {
          host.failed(actions);
        }
        String when = "with seed " + settings.seed() + ", after " + Counts.of(actions, "action");
        throw trials.report(run, when, usualBudget);
      }
      routes.learn(run);
      if (host != null) {
        host.progressed(actions, budget, archive.stateCount());
      }
    }
    return new Totals(canAct ? actions : 0, archive.stateCount());
  }

  /** False if there is nothing at all to do from the start. */
  private boolean explore(Run<S> run) {
    if (run.isOver()) {
      return true;
    }
    if (runs == 0) {
      usualBudget = run.subject().usualBudget();
      budget = Objects.requireNonNullElse(settings.budget(), usualBudget);
      note(run);
      if (run.subject().choices().isEmpty()) {
        return false;
      }
    }
    if (actionsOnTours < actions * Math.min(MOST_TOURS, TOURS_PER_LEG * routes.depth())) {
      tour(run, routes.pick(random));
      habits.pressOn();
      walk(run, SHORT_PATIENCE);
      actionsOnTours += Math.max(1, run.steps().size());
    } else {
      wander(run);
    }
    run.settle(waits -> Weights.any(waits, random));
    return true;
  }

  private void wander(Run<S> run) {
    habits.changeMood();
    double luck = random.nextDouble();
    if (luck < SHARE_OF_FRESH_STARTS) {
      walk(run, SHORT_PATIENCE);
      return;
    }
    if (luck < SHARE_OF_FRESH_STARTS + SHARE_OF_DETOURS) {
      detour(run, archive.pick(random).steps);
    } else {
      returnTo(run, archive.pick(random));
    }
    walk(run, PATIENCE);
  }

  private void returnTo(Run<S> run, Archive.Entry<S> entry) {
    if (entry.steps.size() > budget - actions) {
      return;
    }
    entry.steps.forEach(run::repeat);
    if (run.failure() == null && (run.isOver() || run.sight().exact() != entry.exact)) {
      throw trials.reportDifference(entry.steps, null);
    }
  }

  /** Follows known steps, but somewhere on the way does something else, or leaves a step out. */
  private void detour(Run<S> run, List<S> steps) {
    int turn = random.nextInt(Math.min(steps.size(), budget - actions) + 1);
    steps.subList(0, turn).forEach(run::repeat);
    for (int extra = random.nextInt(3); extra > 0; extra--) {
      Choice<S> choice = choose(run);
      if (choice != null) {
        make(run, choice);
      }
    }
    int resume = Math.min(steps.size(), turn + random.nextInt(2));
    takeAll(run, steps.subList(resume, steps.size()));
  }

  /** Changes a value just before it leaves each screen, and takes that back if it is refused. */
  private void tour(Run<S> run, List<Routes.Leg<S>> route) {
    for (Routes.Leg<S> leg : route) {
      int last = leg.steps().size() - 1;
      List<S> exit = leg.steps().subList(last, last + 1);
      takeAll(run, leg.steps().subList(0, last));
      Subject.Variation<S> variation =
          hasRoom(run) && random.nextInt(8) > 0 ? run.subject().vary(random) : null;
      if (variation != null) {
        takeAll(run, variation.steps());
      }
      takeAll(run, exit);
      if (variation != null && run.sight().layout() != leg.to()) {
        takeAll(run, variation.undo());
        takeAll(run, exit);
      }
      if (run.sight().layout() != leg.to()) {
        if (variation == null) {
          routes.doubt(leg);
        }
        return;
      }
    }
  }

  private void walk(Run<S> run, int patience) {
    List<Made<S>> past = new ArrayList<>();
    int idle = 0;
    while (idle < patience && hasRoom(run)) {
      int before = run.steps().size();
      int known = archive.featureCount();
      if (!past.isEmpty() && random.nextDouble() < SHARE_OF_REPEATS) {
        again(run, past);
      } else {
        Choice<S> choice = choose(run);
        if (choice == null) {
          return;
        }
        past.add(make(run, choice));
      }
      int taken = Math.max(1, Math.min(run.steps().size() - before, PATIENCE / 4));
      idle = archive.featureCount() > known ? 0 : idle + taken;
    }
  }

  /**
   * Makes the last few choices once more, sometimes a dozen times, and rarely a hundred. Either
   * their values are the same each time, or they are all drawn anew.
   */
  private void again(Run<S> run, List<Made<S>> past) {
    int count = Math.min(past.size(), random.nextBoolean() ? 1 : 2 + random.nextInt(2));
    List<Made<S>> round = past.subList(past.size() - count, past.size());
    boolean isOneStep = count == 1 && round.get(0).steps.size() == 1;
    boolean drawsAnew = random.nextInt(3) == 0;
    double luck = random.nextDouble();
    int times = luck < 0.7 ? 1 : luck < 0.97 || !isOneStep ? 2 + random.nextInt(11) : 105;
    for (int time = 0; time < times; time++) {
      for (Made<S> made : round) {
        takeAll(run, drawsAnew ? redraw(run, made) : made.steps);
      }
    }
  }

  private List<S> redraw(Run<S> run, Made<S> made) {
    List<Choice<S>> alike =
        choices(run).stream().filter(choice -> choice.kind() == made.kind).toList();
    return alike.isEmpty() ? List.of() : Weights.any(alike, random).plan().apply(random);
  }

  private List<Choice<S>> choices(Run<S> run) {
    return hasRoom(run) ? run.subject().choices() : List.of();
  }

  private @Nullable Choice<S> choose(Run<S> run) {
    List<Choice<S>> choices = choices(run);
    return choices.isEmpty() ? null : habits.pick(choices, run.sight().layout());
  }

  private Made<S> make(Run<S> run, Choice<S> choice) {
    long from = run.sight().layout();
    List<S> steps = choice.plan().apply(random);
    takeAll(run, steps);
    boolean wentBack = firstVisit(run, run.sight().layout()) < firstVisit(run, from);
    // A form that has been filled in and sent is progress, wherever it leads.
    habits.note(from, choice.kind(), wentBack && steps.size() == 1);
    return new Made<>(choice.kind(), steps);
  }

  private int firstVisit(Run<S> run, long layout) {
    int index = 0;
    while (run.sights().get(index).layout() != layout) {
      index++;
    }
    return index;
  }

  private void takeAll(Run<S> run, List<S> steps) {
    for (S step : steps) {
      if (hasRoom(run) && run.take(step)) {
        note(run);
      }
    }
  }

  private void note(Run<S> run) {
    if (!run.isOver()) {
      archive.add(run.sight(), run.steps());
    }
  }

  private boolean hasRoom(Run<S> run) {
    return !run.isOver()
        && !trials.isStopped()
        && run.steps().size() < Math.min(LONGEST_RUN, budget - actions);
  }

  /** A choice, with the steps that were drawn for it. */
  private record Made<S>(long kind, List<S> steps) {}
}
