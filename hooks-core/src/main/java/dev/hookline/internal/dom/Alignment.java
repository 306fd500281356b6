package dev.hookline.internal.dom;

import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.node.Block;
import dev.hookline.internal.node.BlockFragmentSpec;
import dev.hookline.internal.node.NodeSpec;
import dev.hookline.internal.node.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;

/**
 * Pairs a {@link Block}'s old children that have no key with its new ones, as a diff pairs lines:
 * in order, and so that the pairs are as alike as can be. In a tie the earlier children pair up,
 * which is what going by position would do.
 */
final class Alignment {
  /** The target of a child that has no counterpart. */
  private static final int NONE = Integer.MAX_VALUE;

  /** The search for the best pairs is quadratic, so it is given no more than this. */
  private static final int MOST_COMPARISONS = 10_000;

  private final int[] targets;
  private List<Child> before = new ArrayList<>();
  private List<Child> after = new ArrayList<>();

  private record Child(int index, Traits traits) {}

  private Alignment(int oldCount) {
    targets = new int[oldCount];
    Arrays.fill(targets, NONE);
  }

  /** Whether children may have shifted, so that their positions cannot be trusted. */
  static boolean isNeeded(Fiber parent, Fiber[] old, NodeSpec[] specs) {
    if (old.length == 0 || specs.length == 0 || old.length + specs.length == 2) {
      return false;
    }
    boolean inBlock = parent instanceof Instance instance && instance.spec() instanceof Block;
    if (!inBlock && BlockFragmentSpec.innerKey(specs[0]) == null) {
      return false;
    }
    if (old.length != specs.length) {
      return true;
    }
    // With the count unchanged, a shift takes one child that came and one that went.
    int reshaped = 0;
    for (int i = 0; i < specs.length && reshaped < 2; i++) {
      NodeSpec was = specOf(old[i]);
      NodeSpec now = specs[i];
      if (!Objects.equals(was.key, now.key)
          || !Objects.equals(BlockFragmentSpec.innerKey(was), BlockFragmentSpec.innerKey(now))
          || (now.key == null && Shapes.of(was) != Shapes.of(now))) {
        reshaped++;
      }
    }
    return reshaped == 2;
  }

  /** For each old child that has no key, the position of its counterpart in {@code specs}. */
  static int[] targets(Fiber[] old, NodeSpec[] specs) {
    Alignment alignment = new Alignment(old.length);
    alignment.pairByInnerKey(old, specs);
    alignment.pairEnds(Traits::isSameAs);
    if (alignment.isTooLarge()) {
      alignment.pairEnds(Traits::hasStructureOf);
    }
    if (alignment.isTooLarge()) {
      alignment.pairFirst((was, now) -> true);
    } else {
      alignment.pairMostAlike();
    }
    return alignment.targets;
  }

  /** Leaves the other children without a key in {@link #before} and {@link #after}. */
  private void pairByInnerKey(Fiber[] old, NodeSpec[] specs) {
    Map<Object, Integer> positions = new HashMap<>();
    for (int i = 0; i < specs.length; i++) {
      Object key = BlockFragmentSpec.innerKey(specs[i]);
      if (key != null) {
        positions.putIfAbsent(key, i);
      }
    }
    boolean[] taken = new boolean[specs.length];
    for (int i = 0; i < old.length; i++) {
      NodeSpec was = specOf(old[i]);
      Integer position = positions.remove(BlockFragmentSpec.innerKey(was));
      if (position != null) {
        targets[i] = position;
        taken[position] = true;
      } else if (was.key == null) {
        before.add(new Child(i, new Traits(was)));
      }
    }
    for (int i = 0; i < specs.length; i++) {
      if (!taken[i] && specs[i].key == null) {
        after.add(new Child(i, new Traits(specs[i])));
      }
    }
  }

  private boolean isTooLarge() {
    return (long) before.size() * after.size() > MOST_COMPARISONS;
  }

  private void pairEnds(BiPredicate<Traits, Traits> belongTogether) {
    pairFirst(belongTogether);
    pairLast(belongTogether);
  }

  private void pairFirst(BiPredicate<Traits, Traits> belongTogether) {
    int count = 0;
    while (count < Math.min(before.size(), after.size())
        && belongTogether.test(before.get(count).traits, after.get(count).traits)) {
      pair(count, count);
      count++;
    }
    before = before.subList(count, before.size());
    after = after.subList(count, after.size());
  }

  private void pairLast(BiPredicate<Traits, Traits> belongTogether) {
    int was = before.size();
    int now = after.size();
    while (was > 0
        && now > 0
        && belongTogether.test(before.get(was - 1).traits, after.get(now - 1).traits)) {
      pair(--was, --now);
    }
    before = before.subList(0, was);
    after = after.subList(0, now);
  }

  private void pairMostAlike() {
    // Each cell holds the greatest total likeness of the children from there on.
    int[][] best = new int[before.size() + 1][after.size() + 1];
    for (int was = before.size() - 1; was >= 0; was--) {
      for (int now = after.size() - 1; now >= 0; now--) {
        int unpaired = Math.max(best[was + 1][now], best[was][now + 1]);
        best[was][now] = Math.max(unpaired, likeness(was, now) + best[was + 1][now + 1]);
      }
    }
    int was = 0;
    int now = 0;
    while (was < before.size() && now < after.size()) {
      int likeness = likeness(was, now);
      if (likeness > 0 && best[was][now] == likeness + best[was + 1][now + 1]) {
        pair(was++, now++);
      } else if (best[was][now] == best[was + 1][now]) {
        was++;
      } else {
        now++;
      }
    }
  }

  private int likeness(int was, int now) {
    return before.get(was).traits.likenessTo(after.get(now).traits);
  }

  private void pair(int was, int now) {
    targets[before.get(was).index] = after.get(now).index;
  }

  private static NodeSpec specOf(Fiber fiber) {
    return ((Instance) fiber).spec();
  }
}
