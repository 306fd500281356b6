package dev.hookline.test.internal.explore;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;

/** The states worth going on from, each with the steps that lead there. */
final class Archive<S> {
  /** How often the search goes on from a state that is only a new mix of known features. */
  private static final double SHARE_OF_MIXES = 0.25;

  private static final int MOST_MIXES = 2_000;

  /** A state, with a hash of exactly how it looked. */
  static final class Entry<S> {
    List<S> steps;
    long exact;
    private final boolean opensLayout;
    private int picks;

    /** How often the search has been in this state. */
    private int visits = 1;

    private Entry(List<S> steps, long exact, boolean opensLayout) {
      this.steps = List.copyOf(steps);
      this.exact = exact;
      this.opensLayout = opensLayout;
    }

    private void revisit(List<S> way, long exactNow) {
      visits++;
      if (way.size() < steps.size()) {
        steps = List.copyOf(way);
        exact = exactNow;
      }
    }

    /**
     * A state that walks seldom come to is the edge of what is known, even on a familiar layout.
     */
    private double promise() {
      return (opensLayout ? 4.0 : 1.0) / (1 + picks) / visits;
    }
  }

  private final Set<Long> features = new HashSet<>();
  private final Set<Long> states = new HashSet<>();
  private final Map<Long, Entry<S>> kept = new HashMap<>();

  /** The states that had a new feature, by their layout, in the order found. */
  private final Map<Long, Group<S>> news = new LinkedHashMap<>();

  private final List<Entry<S>> mixes = new ArrayList<>();

  private static final class Group<S> {
    final List<Entry<S>> entries = new ArrayList<>();
    int visits;
  }

  int stateCount() {
    return states.size();
  }

  int featureCount() {
    return features.size();
  }

  /** Keeps a state if it is new. */
  void add(Sight sight, List<S> steps) {
    Group<S> group = news.computeIfAbsent(sight.layout(), layout -> new Group<>());
    group.visits++;
    long[] own = sight.features();
    long state = Arrays.stream(own).sum();
    if (!states.add(state)) {
      Entry<S> known = kept.get(state);
      if (known != null) {
        known.revisit(steps, sight.exact());
      }
      shorten(group, sight, steps);
      return;
    }
    boolean isNews = false;
    for (long feature : own) {
      isNews |= features.add(feature);
    }
    if (isNews) {
      Entry<S> entry = new Entry<>(steps, sight.exact(), group.entries.isEmpty());
      group.entries.add(entry);
      kept.put(state, entry);
    } else if (mixes.size() < MOST_MIXES) {
      mixes.add(new Entry<>(steps, sight.exact(), false));
    }
  }

  /** The first way to a screen is seldom the shortest, and every later run would pay for it. */
  private void shorten(Group<S> group, Sight sight, List<S> steps) {
    if (!group.entries.isEmpty() && 2 * steps.size() < group.entries.get(0).steps.size()) {
      group.entries.add(0, new Entry<>(steps, sight.exact(), true));
    }
  }

  /** Prefers the screens on which the search has spent the least time. */
  Entry<S> pick(RandomGenerator random) {
    Entry<S> entry;
    if (!mixes.isEmpty() && random.nextDouble() < SHARE_OF_MIXES) {
      entry = mixes.get(random.nextInt(mixes.size()));
    } else {
      Group<S> group =
          Weights.pick(List.copyOf(news.values()), it -> 1 / Math.pow(10.0 + it.visits, 2), random);
      entry = Weights.pick(group.entries, Entry::promise, random);
    }
    entry.picks++;
    return entry;
  }
}
