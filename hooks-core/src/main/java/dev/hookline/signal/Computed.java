package dev.hookline.signal;

import dev.hookline.internal.engine.CallSite;
import dev.hookline.internal.engine.Failures;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed when it is read, and only if something that it read has changed. */
final class Computed<T extends @Nullable Object> extends Cell<T> {
  private final Supplier<T> function;
  private final Dependent sources = new Dependent(false, this::warned);
  private @Nullable T value;
  private @Nullable Throwable error;
  private long checkedAt = -1;
  private long warnedAt = -1;
  private boolean busy;

  Computed(Supplier<T> function) {
    this.function = Objects.requireNonNull(function, "function");
  }

  @Override
  void refresh() {
    if (busy) {
      throw new IllegalStateException(
          "Signal cycle: a computed value depends on itself, at " + CallSite.find() + ".");
    }
    if (checkedAt == Graph.writes) {
      return;
    }
    busy = true;
    try {
      if (checkedAt < 0 || isStale()) {
        compute();
      }
      checkedAt = Graph.writes;
    } finally {
      busy = false;
    }
  }

  @Override
  @SuppressWarnings("NullAway") // With no error, the function has given a T.
  T value() {
    if (error != null) {
      throw Failures.<RuntimeException>rethrow(error);
    }
    return value;
  }

  @Override
  void followed(boolean now) {
    sources.setFollowing(now);
  }

  @Override
  public String toString() {
    synchronized (Graph.LOCK) {
      return "Computed(" + (checkedAt < 0 ? "not read yet" : error == null ? value : error) + ")";
    }
  }

  /** A cycle in the old dependencies may be gone, which only another run can show. */
  private boolean isStale() {
    try {
      return sources.isStale();
    } catch (IllegalStateException cycle) {
      return true;
    }
  }

  private void compute() {
    try {
      T next = sources.track(function);
      if (version == 0 || error != null || !Objects.equals(value, next)) {
        value = next;
        version++;
      }
      error = null;
    } catch (Throwable thrown) {
      error = thrown;
      version++;
    }
  }

  /** Once for each write, however many paths lead here. */
  private void warned() {
    if (warnedAt != Graph.writes) {
      warnedAt = Graph.writes;
      warnFollowers();
    }
  }
}
