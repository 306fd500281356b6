package dev.hookline.internal.engine;

import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/** Updates from any number of threads, without a lock, for one thread to take in batches. */
final class UpdateQueue {
  private static final AtomicReferenceFieldUpdater<UpdateQueue, @Nullable Update> NEWEST =
      AtomicReferenceFieldUpdater.newUpdater(UpdateQueue.class, Update.class, "newest");

  private volatile @Nullable Update newest;

  /** Returns true if the queue was empty, so that nobody has been asked to take it yet. */
  boolean add(Update update) {
    Update before;
    do {
      before = newest;
      update.next = before;
    } while (!NEWEST.compareAndSet(this, before, update));
    return before == null;
  }

  boolean isEmpty() {
    return newest == null;
  }

  /** Empties the queue and returns its oldest update, linked to the later ones. */
  @Nullable Update take() {
    Update oldest = null;
    Update update = NEWEST.getAndSet(this, null);
    while (update != null) {
      Update earlier = update.next;
      update.next = oldest;
      oldest = update;
      update = earlier;
    }
    return oldest;
  }
}
