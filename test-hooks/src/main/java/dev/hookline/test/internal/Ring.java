package dev.hookline.test.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The latest entries of a series. It starts small, since most tests add only a few. */
public final class Ring<T extends @Nullable Object> {
  private final int limit;
  private @Nullable Object[] entries = new Object[16];
  private int next;
  private long added;

  public Ring(int limit) {
    this.limit = limit;
  }

  public void add(T entry) {
    if (next == limit) {
      next = 0;
    } else if (next == entries.length) {
      entries = Arrays.copyOf(entries, Math.min(limit, next * 2));
    }
    entries[next++] = entry;
    added++;
  }

  /** Replaces each entry in its place. */
  public void replaceAll(UnaryOperator<T> replacement) {
    for (int i = 0; i < Math.min(added, limit); i++) {
      entries[i] = replacement.apply(at(i));
    }
  }

  public boolean isEmpty() {
    return added == 0;
  }

  /** The newest entry of a ring that is not empty. */
  public T last() {
    return at(next - 1);
  }

  /** How many entries there have been in all. */
  public long added() {
    return added;
  }

  /** How many entries have made room for newer ones. */
  public long dropped() {
    return Math.max(0, added - limit);
  }

  /** A copy, the oldest first. */
  public List<T> toList() {
    int size = (int) Math.min(added, limit);
    List<T> copy = new ArrayList<>(size);
    for (int i = next - size; i < next; i++) {
      copy.add(at(Math.floorMod(i, limit)));
    }
    return copy;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only add stores entries.
  private T at(int index) {
    return (T) entries[index];
  }
}
