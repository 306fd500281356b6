package dev.hookline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The futures that wait for a root's value, each for some number of commits. For any thread. */
@SuppressWarnings("CollectionUndefinedEquality") // Futures are meant to compare by identity.
final class Waiters<T extends @Nullable Object> {
  /** Stands for a number of commits that never comes. */
  static final long NEVER = Long.MAX_VALUE;

  /** Null while it would be empty, as it is in most roots. */
  private @Nullable Map<CompletableFuture<T>, Long> waiting;

  /** A future that is kept only until it is done, as when its caller cancels it or times it out. */
  @SuppressWarnings("FutureReturnValueIgnored")
  synchronized CompletableFuture<T> add(long commits) {
    CompletableFuture<T> future = new CompletableFuture<>();
    if (waiting == null) {
      waiting = new LinkedHashMap<>();
    }
    waiting.put(future, commits);
    future.whenComplete((value, error) -> remove(future));
    return future;
  }

  /** Has a future that is still waiting make do with another number of commits. */
  synchronized void lower(CompletableFuture<T> future, long commits) {
    if (waiting != null) {
      waiting.replace(future, commits);
    }
  }

  /** Those that this many commits satisfy, for the caller to complete with no lock held. */
  synchronized List<CompletableFuture<T>> satisfiedBy(long commits) {
    if (waiting == null) {
      return List.of();
    }
    List<CompletableFuture<T>> ready = new ArrayList<>();
    waiting.forEach(
        (future, wanted) -> {
          if (wanted <= commits) {
            ready.add(future);
          }
        });
    return ready;
  }

  private synchronized void remove(CompletableFuture<T> future) {
    if (waiting != null && waiting.remove(future) != null && waiting.isEmpty()) {
      waiting = null;
    }
  }
}
