package dev.hookline.signal;

import dev.hookline.internal.engine.Followable;
import dev.hookline.internal.engine.Reads;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A signal's place in the graph: its version, and whoever wants a warning when that may change. */
abstract class Cell<T extends @Nullable Object> implements Signal<T>, Followable {
  long version;

  private final Set<Runnable> followers = new LinkedHashSet<>();

  /** Brings the value and its version up to date. */
  abstract void refresh();

  /** The value, once refreshed. */
  abstract T value();

  /** The first follower has come, or the last has gone. */
  void followed(boolean now) {}

  @Override
  public final T get() {
    synchronized (Graph.LOCK) {
      Dependent reader = Graph.reader;
      if (!Graph.muted) {
        Reads.note(this);
      }
      try {
        refresh();
      } finally {
        if (reader != null) {
          reader.add(this);
        }
      }
      return value();
    }
  }

  @Override
  public final T peek() {
    synchronized (Graph.LOCK) {
      refresh();
      return value();
    }
  }

  @Override
  public final Runnable subscribe(Runnable listener) {
    Runnable warning = () -> Graph.schedule(listener);
    synchronized (Graph.LOCK) {
      refresh();
      follow(warning);
    }
    return () -> {
      synchronized (Graph.LOCK) {
        unfollow(warning);
      }
    };
  }

  final void follow(Runnable warning) {
    if (followers.add(warning) && followers.size() == 1) {
      followed(true);
    }
  }

  final void unfollow(Runnable warning) {
    if (followers.remove(warning) && followers.isEmpty()) {
      followed(false);
    }
  }

  final void warnFollowers() {
    followers.forEach(Runnable::run);
  }
}
