package dev.hookline.signal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The cells that one function read when it last ran, each with the version that it saw. */
final class Dependent {
  /** Whether the function may write, which a computed value's may not. */
  final boolean mayWrite;

  private final Runnable warning;
  private Map<Cell<?>, Long> seen = new LinkedHashMap<>();
  private boolean following;

  Dependent(boolean mayWrite, Runnable warning) {
    this.mayWrite = mayWrite;
    this.warning = warning;
  }

  /** Runs the function, whose reads replace those of its last run. */
  <T extends @Nullable Object> T track(Supplier<T> function) {
    Map<Cell<?>, Long> before = seen;
    seen = new LinkedHashMap<>();
    try {
      return Graph.readAs(this, function);
    } finally {
      for (Cell<?> cell : before.keySet()) {
        if (!following || !seen.containsKey(cell)) {
          cell.unfollow(warning);
        }
      }
    }
  }

  void add(Cell<?> cell) {
    if (seen.putIfAbsent(cell, cell.version) == null && following) {
      cell.follow(warning);
    }
  }

  /** In the order of the reads, since an earlier one may be the condition for a later. */
  boolean isStale() {
    for (Map.Entry<Cell<?>, Long> entry : seen.entrySet()) {
      entry.getKey().refresh();
      if (entry.getKey().version != entry.getValue()) {
        return true;
      }
    }
    return false;
  }

  /** Only while it follows them do its cells hold on to it. */
  void setFollowing(boolean now) {
    following = now;
    for (Cell<?> cell : seen.keySet()) {
      if (now) {
        cell.follow(warning);
      } else {
        cell.unfollow(warning);
      }
    }
  }
}
