package dev.hookline.test.internal.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Looks for fewer and simpler steps that fail in the same way. */
final class Shrinker<S> {
  /** Bounds the work for a long failure that will not shrink, in usual budgets. */
  private static final int MOST_BUDGETS = 8;

  /** Up to this length, it makes the attempts whose number grows with the square of the length. */
  private static final int LONGEST_FOR_PAIRS = 60;

  private final Trials<S> trials;
  private final Fault fault;
  private final int usualBudget;
  private final Set<List<S>> tried = new HashSet<>();
  private Run<S> best;
  private int actions;

  Shrinker(Trials<S> trials, Fault fault, Run<S> failed, int usualBudget) {
    this.trials = trials;
    this.fault = fault;
    this.usualBudget = usualBudget;
    this.best = failed;
  }

  List<S> shrink() {
    reduce();
    List<S> other = new Shortcuts<>(trials, fault, usualBudget / 8).fromStart(steps());
    if (other != null && acceptFewer(other)) {
      reduce();
    }
    return steps();
  }

  /** The cheap ways come first, so that the costly ones have little left to work on. */
  private void reduce() {
    boolean improved = true;
    while (improved) {
      improved =
          dropLoops()
              || dropStretches()
              || combinePairs()
              || simplifySteps()
              || dropPairs()
              || takeShortcut();
    }
  }

  private List<S> steps() {
    return best.listedSteps();
  }

  /** Drops the steps between two visits to one screen, the farthest apart first. */
  private boolean dropLoops() {
    boolean improved = false;
    for (int from = 0; from < steps().size(); from++) {
      List<Integer> returns = returnsTo(from);
      // A short list has each of its returns tried, and a long one fewer and fewer.
      for (int i = returns.size() - 1; i >= 0; i = i > 8 ? i / 2 : i - 1) {
        if (acceptFewer(without(from, returns.get(i)))) {
          improved = true;
          break;
        }
      }
    }
    return improved;
  }

  /** Where the run comes back to the screen that it entered with step {@code from}. */
  private List<Integer> returnsTo(int from) {
    List<Sight> sights = best.sights();
    int end = Math.min(sights.size(), steps().size() + 1);
    if (from >= end || (from > 0 && sights.get(from - 1).layout() == sights.get(from).layout())) {
      return List.of();
    }
    return IntStream.range(from + 1, end)
        .filter(to -> sights.get(to).layout() == sights.get(from).layout())
        .boxed()
        .toList();
  }

  private boolean dropStretches() {
    boolean improved = false;
    for (int size = steps().size(); size > 0; size = size > 6 ? size / 2 : size - 1) {
      int start = 0;
      while (start + size <= steps().size()) {
        if (acceptFewer(without(start, start + size))) {
          improved = true;
        } else {
          start += size > 6 || steps().size() > LONGEST_FOR_PAIRS ? size : 1;
        }
      }
    }
    return improved;
  }

  /** Two steps may undo each other, as an Open and its Close do. */
  private boolean dropPairs() {
    int size = steps().size();
    for (int second = 2; second < size && size <= LONGEST_FOR_PAIRS; second++) {
      for (int first = 0; first < second - 1; first++) {
        List<S> fewer = without(second, second + 1);
        fewer.remove(first);
        if (acceptFewer(fewer)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Has an earlier step do the work of a later one too, which may take its preparation along. */
  private boolean combinePairs() {
    int size = steps().size();
    for (int later = 1; later < size && size <= 2 * LONGEST_FOR_PAIRS; later++) {
      for (int earlier = later - 1; earlier >= 0; earlier--) {
        for (S both : best.subject().combined(steps().get(earlier), steps().get(later))) {
          for (int from = later; from > earlier && from >= later - 1; from--) {
            List<S> fewer = without(from, later + 1);
            fewer.set(earlier, both);
            if (acceptFewer(fewer)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  /** Equal steps are also changed together, since a fault may need a value to come twice. */
  private boolean simplifySteps() {
    boolean improved = false;
    int index = 0;
    while (index < steps().size()) {
      if (simplify(index)) {
        improved = true;
      } else {
        index++;
      }
    }
    return improved;
  }

  private boolean simplify(int index) {
    S step = steps().get(index);
    for (S simpler : best.subject().simpler(step)) {
      List<S> all = new ArrayList<>(steps());
      Collections.replaceAll(all, step, simpler);
      List<S> one = new ArrayList<>(steps());
      one.set(index, simpler);
      if (acceptSimpler(all) || acceptSimpler(one)) {
        return true;
      }
    }
    return false;
  }

  private boolean takeShortcut() {
    if (steps().size() > 2 * LONGEST_FOR_PAIRS || isSpent()) {
      return false;
    }
    Shortcuts<S> shortcuts = new Shortcuts<>(trials, fault, usualBudget / 4);
    boolean improved = shortcuts.along(best, this::acceptFewer);
    actions += shortcuts.actions();
    return improved;
  }

  private List<S> without(int from, int to) {
    List<S> fewer = new ArrayList<>(steps());
    fewer.subList(from, to).clear();
    return fewer;
  }

  private boolean acceptFewer(List<S> steps) {
    return accept(steps, taken -> taken.size() < steps().size());
  }

  private boolean acceptSimpler(List<S> steps) {
    return accept(steps, taken -> taken.size() < steps.size() || taken.equals(steps));
  }

  /** Keeps the steps if they fail as the first ones did, and what was taken of them is better. */
  private boolean accept(List<S> steps, Predicate<List<S>> isBetter) {
    if (isSpent() || !tried.add(steps)) {
      return false;
    }
    Run<S> run = trials.play(steps, false);
    actions += 1 + run.steps().size();
    if (!fault.ended(run) || !isBetter.test(run.listedSteps())) {
      return false;
    }
    best = run;
    return true;
  }

  private boolean isSpent() {
    return actions > MOST_BUDGETS * usualBudget || trials.isStopped();
  }
}
