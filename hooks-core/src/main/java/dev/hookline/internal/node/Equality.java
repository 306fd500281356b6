package dev.hookline.internal.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares and hashes nodes by value, with no more of the thread's stack for a deep tree. */
final class Equality {
  /** Nodes that differ only further down than this have the same hash. */
  static final int HASHED_LEVELS = 16;

  /** The pairs that are still to be compared, one item after the other. */
  private final List<@Nullable Object> pairs = new ArrayList<>();

  private Equality() {}

  static boolean holds(NodeSpec node, @Nullable Object other) {
    Equality rest = new Equality();
    boolean equal = node.matches(other, rest);
    while (equal && !rest.pairs.isEmpty()) {
      Object right = rest.pop();
      Object left = rest.pop();
      equal =
          left instanceof NodeSpec inner ? inner.matches(right, rest) : Objects.equals(left, right);
    }
    return equal;
  }

  static int hash(@Nullable Object[] items, int levels) {
    int hash = items.length;
    for (int i = 0; levels > 0 && i < items.length; i++) {
      Object item = items[i];
      hash =
          31 * hash
              + (item instanceof NodeSpec node ? node.hash(levels - 1) : Objects.hashCode(item));
    }
    return hash;
  }

  /** Has the items compared later. False if there are not even as many of each. */
  @SuppressWarnings("ReferenceEquality") // What two trees share needs no look.
  boolean require(@Nullable Object[] left, @Nullable Object[] right) {
    if (left.length != right.length) {
      return false;
    }
    for (int i = left.length - 1; i >= 0; i--) {
      if (left[i] != right[i]) {
        pairs.add(left[i]);
        pairs.add(right[i]);
      }
    }
    return true;
  }

  private @Nullable Object pop() {
    return pairs.remove(pairs.size() - 1);
  }
}
