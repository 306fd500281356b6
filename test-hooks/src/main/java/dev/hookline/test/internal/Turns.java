package dev.hookline.test.internal;

import dev.hookline.test.internal.threads.OtherThreads;
import java.time.Duration;

/** One wait in which real threads and virtual timers take turns. The threads go first. */
final class Turns implements AutoCloseable {
  /** A thread that finishes need not tell the harness, so the wait looks again this often. */
  private static final long POLL_NANOS = 500_000;

  private final Loop loop;
  private final Duration timeout;
  private final long began = System.nanoTime();
  private final long startedAt;
  private final OtherThreads threads;

  Turns(Loop loop, Duration timeout) {
    this.loop = loop;
    this.timeout = timeout;
    startedAt = loop.nanoTime();
    threads = new OtherThreads(Durations.toNanos(timeout));
  }

  /** Waits a moment for other threads, or else runs the next timer. False once time is up. */
  boolean takeNext() {
    if (System.nanoTime() - began >= allowedNanos()) {
      return false;
    }
    SharedTime shared = loop.shared();
    boolean mayHaveTimers =
        loop.time.first() != null || (shared != null && shared.hasHiddenTimers());
    if (!mayHaveTimers || !threads.areAtRest()) {
      pause();
    } else if (threads.ranSinceLastAsked()) {
      // What they did may have met the condition, which is checked before time moves.
      return true;
    } else if (loop.inbox.isEmpty()) {
      boolean ran = shared == null ? loop.runNextTimer() != null : shared.runNext();
      if (!ran) {
        pause();
      }
    }
    return true;
  }

  /** What the wait did, for its failure. */
  String describe() {
    Duration moved = Duration.ofNanos(loop.nanoTime() - startedAt);
    return "Waited %s, in which virtual time moved by %s.%s"
        .formatted(
            Durations.format(Duration.ofNanos(allowedNanos())),
            Durations.format(moved),
            threads.describe());
  }

  @Override
  public void close() {
    threads.close();
  }

  /** Work that does not end may use up one whole timeout, and the timers still get their turn. */
  private long allowedNanos() {
    return Durations.toNanos(timeout) * (threads.haveWorkedLong() ? 2 : 1);
  }

  private void pause() {
    if (loop.inbox.await(System.nanoTime() + POLL_NANOS)) {
      threads.renewGrace();
    }
  }
}
