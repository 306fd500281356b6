package dev.hookline.test.dom.internal.assertion;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.patch.DeltaType;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The difference between two texts, found in a time that grows only with their length. */
final class LineDiff {
  private static final int CONTEXT = 2;

  /** The search for the shortest diff takes the square of the number of changed lines. */
  private static final int MOST_CHANGES = 300;

  private LineDiff() {}

  /** The lines of a unified diff. It is the shortest, unless very many lines differ. */
  static List<String> unified(List<String> expected, List<String> actual) {
    Patch<String> patch;
    try {
      patch = DiffUtils.diff(expected, actual, new Limit());
    } catch (TooManyChanges many) {
      patch = Patch.generate(expected, actual, changesInOnePass(expected, actual));
    }
    List<String> lines = UnifiedDiffUtils.generateUnifiedDiff("", "", expected, patch, CONTEXT);
    // A diff's first two lines name files, and there are none here.
    return lines.subList(2, lines.size());
  }

  /** After each difference, carries on from the nearest pair of equal lines. */
  private static List<Change> changesInOnePass(List<String> expected, List<String> actual) {
    Map<String, NavigableSet<Integer>> places = new HashMap<>();
    for (int i = 0; i < actual.size(); i++) {
      places.computeIfAbsent(actual.get(i), line -> new TreeSet<>()).add(i);
    }
    List<Change> changes = new ArrayList<>();
    int from = 0;
    int to = 0;
    while (from < expected.size() || to < actual.size()) {
      int removed = expected.size() - from;
      int added = actual.size() - to;
      for (int skipped = 0;
          skipped < removed + added && from + skipped < expected.size();
          skipped++) {
        NavigableSet<Integer> equal = places.get(expected.get(from + skipped));
        Integer place = equal == null ? null : equal.ceiling(to);
        if (place != null && skipped + place - to < removed + added) {
          removed = skipped;
          added = place - to;
        }
      }
      if (removed + added > 0) {
        changes.add(new Change(DeltaType.CHANGE, from, from + removed, to, to + added));
      }
      from += removed + 1;
      to += added + 1;
    }
    return changes;
  }

  @SuppressWarnings("serial") // It never leaves this class.
  private static final class TooManyChanges extends RuntimeException {}

  /** The library's search can be stopped only by throwing from its listener. */
  private static final class Limit implements DiffAlgorithmListener {
    @Override
    public void diffStart() {}

    @Override
    public void diffStep(int changes, int most) {
      if (changes > MOST_CHANGES) {
        throw new TooManyChanges();
      }
    }

    @Override
    public void diffEnd() {}
  }
}
