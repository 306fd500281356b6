package dev.hookline.test.internal.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks for a shorter way to a fault through steps that the known way does not have. */
final class Shortcuts<S> {
  private final Trials<S> trials;
  private final Fault fault;
  private final int budget;
  private int actions;

  Shortcuts(Trials<S> trials, Fault fault, int budget) {
    this.trials = trials;
    this.fault = fault;
    this.budget = budget;
  }

  private boolean hasRoom() {
    return actions < budget && !trials.isStopped();
  }

  int actions() {
    return actions;
  }

  /** Offers each way on which one step reaches a state that {@code known} took several for. */
  boolean along(Run<S> known, Predicate<List<S>> accept) {
    List<S> steps = known.listedSteps();
    List<Long> states =
        known.sights().stream().limit(steps.size() + 1L).map(Sight::identity).toList();
    for (int from = 0; from < steps.size() - 1 && hasRoom(); from++) {
      for (S move : movesAfter(steps.subList(0, from), steps)) {
        List<S> way = followedBy(steps.subList(0, from), move);
        Run<S> run = play(way);
        if (run.sights().size() > way.size()) {
          int to = states.lastIndexOf(run.sights().get(way.size()).identity());
          if (to > from + 1) {
            way.addAll(steps.subList(to, steps.size()));
          }
        }
        if ((way.size() > from + 1 || fault.ended(run)) && accept.test(way)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tries all ways that are shorter than {@code known}, the shortest first, within the budget. */
  @Nullable List<S> fromStart(List<S> known) {

    List<S> shortest = known;
    Set<Long> seen = new HashSet<>();
    Deque<List<S>> ways = new ArrayDeque<>(List.of(List.of()));
    while (!ways.isEmpty() && ways.element().size() + 1 < shortest.size() && hasRoom()) {
      List<S> start = ways.remove();
      for (S move : movesAfter(start, known)) {
        List<S> way = followedBy(start, move);
        Run<S> run = play(way);
        if (fault.ended(run) && run.listedSteps().size() < shortest.size()) {
          shortest = run.listedSteps();
        }
        if (run.sights().size() > way.size() && seen.add(run.sights().get(way.size()).identity())) {
          ways.add(way);
        }
      }
    }
    return shortest.size() < known.size() ? shortest : null;
  }

  private List<S> movesAfter(List<S> start, List<S> known) {
    Run<S> run = trials.start();
    try {
      start.forEach(run::repeat);
      actions += 1 + start.size();
      return run.isOver() ? List.of() : run.subject().moves(known);
    } finally {
      run.close();
    }
  }

  private Run<S> play(List<S> steps) {
    Run<S> run = trials.play(steps, false);
    actions += 1 + run.steps().size();
    return run;
  }

  private static <S> List<S> followedBy(List<S> start, S last) {
    List<S> steps = new ArrayList<>(start);
    steps.add(last);
    return steps;
  }
}
