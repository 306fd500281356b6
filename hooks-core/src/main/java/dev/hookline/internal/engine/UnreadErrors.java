package dev.hookline.internal.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one executor's tasks have thrown into futures that nobody has read. A lambda that happens to
 * return a value makes such a task, so these errors are reported in the end rather than lost.
 */
final class UnreadErrors {
  /** A component may live for a long time, so more than these do not wait for its end. */
  private static final int MOST_KEPT = 100;

  private final Scope scope;
  private @Nullable Map<WatchedTask<?>, Throwable> errors;

  UnreadErrors(Scope scope) {
    this.scope = scope;
  }

  void add(WatchedTask<?> future, Throwable error) {
    boolean isFull;
    synchronized (this) {
      if (errors == null) {
        errors = new LinkedHashMap<>();
      }
      errors.put(future, error);
      isFull = errors.size() > MOST_KEPT;
    }
    if (isFull) {
      reportAll();
    }
  }

  synchronized void remove(WatchedTask<?> future) {
    if (errors != null) {
      errors.remove(future);
    }
  }

  void reportAll() {
    for (Throwable error : takeAll()) {
      report(error);
    }
  }

  /** Treats an error as one of an effect. */
  void report(Throwable error) {
    scope.root.fail(scope, error);
  }

  private synchronized List<Throwable> takeAll() {
    List<Throwable> all = errors == null ? List.of() : new ArrayList<>(errors.values());
    errors = null;
    return all;
  }
}
