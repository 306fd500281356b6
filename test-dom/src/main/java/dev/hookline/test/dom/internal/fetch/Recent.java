package dev.hookline.test.dom.internal.fetch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The latest of a series, so that a long test does not fill the memory. */
public final class Recent<T> {
  private final int most;
  private final Deque<T> items = new ArrayDeque<>();

  public Recent(int most) {
    this.most = most;
  }

  public void add(T item) {
    if (items.size() == most) {
      items.removeFirst();
    }
    items.addLast(item);
  }

  /** A copy, the oldest first. */
  public List<T> toList() {
    return List.copyOf(items);
  }
}
