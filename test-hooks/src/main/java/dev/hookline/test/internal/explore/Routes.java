package dev.hookline.test.internal.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;

/** The shortest known way to each layout, put together from the best stretches of many runs. */
final class Routes<S> {
  /** The steps from the first sight of one layout in a run to the first sight of the next. */
  record Leg<S>(long from, List<S> steps, long to) {}

  private final Map<Long, Leg<S>> legsByEnd = new LinkedHashMap<>();
  private final Set<Long> doubted = new HashSet<>();
  private int depth;

  /** How many legs the longest route has had. */
  int depth() {
    return depth;
  }

  void learn(Run<S> run) {
    List<Sight> sights = run.sights();
    Set<Long> seen = new HashSet<>();
    int start = 0;
    for (int end = 0; end < sights.size(); end++) {
      long layout = sights.get(end).layout();
      if (seen.add(layout) && end > 0) {
        offer(
            new Leg<>(
                sights.get(start).layout(), List.copyOf(run.steps().subList(start, end)), layout));
        start = end;
      }
    }
  }

  /** A leg may have owed its success to the past of its run. The next one seen then replaces it. */
  void doubt(Leg<S> leg) {
    doubted.add(leg.to);
  }

  /** A route that is not the start of another, most likely one that passes many screens. */
  List<Leg<S>> pick(RandomGenerator random) {
    Set<Long> ends = new LinkedHashSet<>(legsByEnd.keySet());
    legsByEnd.values().forEach(leg -> ends.remove(leg.from));
    return Weights.pick(
        ends.stream().map(this::to).toList(), route -> Math.pow(route.size(), 2), random);
  }

  private void offer(Leg<S> leg) {
    List<Leg<S>> before = to(leg.from);
    boolean isBetter =
        !legsByEnd.containsKey(leg.to)
            || doubted.contains(leg.to)
            || lengthOf(before) + leg.steps.size() < lengthOf(to(leg.to));
    if (isBetter
        && before.stream().noneMatch(earlier -> earlier.to == leg.to || earlier.from == leg.to)) {
      legsByEnd.put(leg.to, leg);
      doubted.remove(leg.to);
      depth = Math.max(depth, before.size() + 1);
    }
  }

  private List<Leg<S>> to(long layout) {
    List<Leg<S>> route = new ArrayList<>();
    for (Leg<S> leg = legsByEnd.get(layout); leg != null; leg = legsByEnd.get(leg.from)) {
      route.add(leg);
    }
    Collections.reverse(route);
    return route;
  }

  private int lengthOf(List<Leg<S>> route) {
    return route.stream().mapToInt(leg -> leg.steps.size()).sum();
  }
}
