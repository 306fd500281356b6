package dev.hookline.test.internal.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for fewer and simpler steps that fail in the same way. */
final class Shrinker<S> {
  /** Bounds the work for a long failure that will not shrink. */
  private static final int MOST_ACTIONS = 60_000;

  /** Up to this length, any two steps are also tried without, as for an Open and its Close. */
  private static final int LONGEST_FOR_PAIRS = 40;

  private final Trials<S> trials;
  private final Object fault;
  private Run<S> best;
  private int actions;

  Shrinker(Trials<S> trials, Run<S> failed) {
    this.trials = trials;
    this.fault = Trials.faultOf(failed);
    this.best = failed;
  }

  List<S> shrink() {
    boolean improved = true;
    while (improved) {
      improved = dropStretches() || dropPairs();
      improved |= simplifySteps();
    }
    return best.steps();
  }

  private boolean dropStretches() {
    boolean improved = false;
    for (int size = best.steps().size(); size > 0; size = size > 6 ? size / 2 : size - 1) {
      int start = 0;
      while (start + size <= best.steps().size()) {
        List<S> fewer = new ArrayList<>(best.steps());
        fewer.subList(start, start + size).clear();
        if (accept(fewer, best.steps().size() - 1)) {
          improved = true;
        } else {
          start += size > 6 ? size : 1;
        }
      }
    }
    return improved;
  }

  private boolean dropPairs() {
    int size = best.steps().size();
    for (int second = 2; second < size && size <= LONGEST_FOR_PAIRS; second++) {
      for (int first = 0; first < second - 1; first++) {
        List<S> fewer = new ArrayList<>(best.steps());
        fewer.remove(second);
        fewer.remove(first);
        if (accept(fewer, size - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Equal steps are also changed together, since a fault may need a value to come twice. */
  private boolean simplifySteps() {
    boolean improved = false;
    for (int i = 0; i < best.steps().size(); i++) {
      S step = best.steps().get(i);
      for (S simpler : best.subject().simpler(step)) {
        List<S> all = new ArrayList<>(best.steps());
        Collections.replaceAll(all, step, simpler);
        List<S> one = new ArrayList<>(best.steps());
        one.set(i, simpler);
        if (acceptAsIs(all) || (!one.equals(all) && acceptAsIs(one))) {
          improved = true;
          break;
        }
      }
    }
    return improved;
  }

  private boolean acceptAsIs(List<S> steps) {
    Run<S> run = attempt(steps);
    return run != null
        && (run.steps().size() < steps.size() || run.steps().equals(steps))
        && keep(run);
  }

  private boolean accept(List<S> steps, int longest) {
    Run<S> run = attempt(steps);
    return run != null && run.steps().size() <= longest && keep(run);
  }

  private boolean keep(Run<S> run) {
    best = run;
    return true;
  }

  /** The run, if it fails as the first one did. */
  private @Nullable Run<S> attempt(List<S> steps) {
    if (actions > MOST_ACTIONS) {
      return null;
    }
    Run<S> run = trials.play(steps, false);
    actions += 1 + run.steps().size();
    return run.failure() != null && Trials.faultOf(run).equals(fault) ? run : null;
  }
}
