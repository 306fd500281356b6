package dev.hookline.signal;

import dev.hookline.internal.engine.Failures;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What all signals share: one lock, and the reactions that wait for the end of a batch. A write
 * only pushes a warning down the graph; values are then pulled, which is why none is ever half
 * updated.
 */
final class Graph {
  /** Guards every field in this package. */
  static final Object LOCK = new Object();

  private static final int ROUND_LIMIT = 1_000;

  private static final Set<Runnable> DUE = new LinkedHashSet<>();

  /** Whoever is collecting its dependencies, which can only be on the thread with the lock. */
  static @Nullable Dependent reader;

  /** Whether reads go unnoticed even by a render. */
  static boolean muted;

  /** Grows with each write, so that a value checked since the last one needs no other check. */
  static long writes;

  private static int batchDepth;

  private Graph() {}

  static void schedule(Runnable reaction) {
    DUE.add(reaction);
  }

  static <T extends @Nullable Object> T readAs(
      @Nullable Dependent dependent, Supplier<T> function) {
    synchronized (LOCK) {
      Dependent outer = reader;
      boolean wasMuted = muted;
      reader = dependent;
      muted = true;
      try {
        return function.get();
      } finally {
        reader = outer;
        muted = wasMuted;
      }
    }
  }

  /** Every reaction runs even if one throws. The first error is then thrown. */
  static void batch(Runnable changes) {
    List<Throwable> errors = new ArrayList<>(0);
    List<Runnable> outside = new ArrayList<>(0);
    synchronized (LOCK) {
      batchDepth++;
      attempt(changes, errors);
      if (batchDepth == 1) {
        react(errors, outside);
      }
      batchDepth--;
    }
    outside.forEach(listener -> attempt(listener, errors));
    if (!errors.isEmpty()) {
      errors.forEach(error -> Failures.suppress(errors.get(0), error));
      throw Failures.<RuntimeException>rethrow(errors.get(0));
    }
  }

  /** A root is told once the lock is free, since it may render on this very thread. */
  private static void react(List<Throwable> errors, List<Runnable> outside) {
    for (int round = 0; !DUE.isEmpty(); round++) {
      List<Runnable> reactions = List.copyOf(DUE);
      DUE.clear();
      if (round == ROUND_LIMIT) {
        errors.add(
            new IllegalStateException(
                "Signal loop: watchers kept writing what they read, for "
                    + ROUND_LIMIT
                    + " rounds. Read it with peek(), or use computed(...)."));
        return;
      }
      for (Runnable reaction : reactions) {
        if (reaction instanceof SignalWatcher) {
          attempt(reaction, errors);
        } else {
          outside.add(reaction);
        }
      }
    }
  }

  private static void attempt(Runnable task, List<Throwable> errors) {
    try {
      task.run();
    } catch (Throwable error) {
      errors.add(error);
    }
  }
}
