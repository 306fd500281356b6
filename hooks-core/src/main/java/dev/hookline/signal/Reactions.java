package dev.hookline.signal;

import dev.hookline.internal.engine.Errors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** One outermost batch, and all that it sets off on the writer's thread. */
final class Reactions {
  private static final int ROUND_LIMIT = 1_000;

  private final ThreadView view;
  private final Errors errors = new Errors();
  private final Queue<Due> due = new ArrayDeque<>(2);

  /** {@code round} counts the watchers in a row whose own writes have led to this run. */
  private record Due(SignalWatcher watcher, int round) {}

  private Reactions(ThreadView view) {
    this.view = view;
  }

  /** Every watcher runs even if one throws. The first error is then thrown. */
  static void run(ThreadView view, Runnable changes) {
    Reactions reactions = new Reactions(view);
    reactions.commit(changes, 0);
    for (Due next = reactions.due.poll(); next != null; next = reactions.due.poll()) {
      reactions.runWatcher(next);
    }
    reactions.errors.throwFirst();
  }

  private void runWatcher(Due next) {
    view.catchUp();
    if (next.round < ROUND_LIMIT) {
      commit(next.watcher, next.round + 1);
      return;
    }
    errors.add(
        new IllegalStateException(
            "Signal loop: watchers kept writing what they read, for "
                + ROUND_LIMIT
                + " rounds. Read it with peek(), or use computed(...)."));
    commit(next.watcher::skip, 0);
  }

  private void commit(Runnable changes, int nextRound) {
    List<Alarm> rung = new ArrayList<>(0);
    long time = view.commit(changes, rung, errors);
    for (Alarm alarm : rung) {
      if (alarm.action instanceof SignalWatcher watcher) {
        due.add(new Due(watcher, alarm.outdatedAt() == time ? nextRound : 0));
      } else {
        // A root is told at once, so that no slow watcher holds it up.
        errors.attempt(alarm.action);
      }
    }
  }
}
