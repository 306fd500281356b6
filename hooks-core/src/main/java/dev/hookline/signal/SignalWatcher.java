package dev.hookline.signal;

import dev.hookline.Subscription;
import java.util.Objects;

/** Runs an action again whenever a signal that it read has changed. */
final class SignalWatcher implements Runnable, Subscription {
  private final Runnable action;
  private final Dependent sources = new Dependent(true, () -> Graph.schedule(this));
  private boolean closed;

  private SignalWatcher(Runnable action) {
    this.action = Objects.requireNonNull(action, "action");
  }

  /** If this throws, the caller has nothing to close, so the watcher is closed already. */
  static Subscription start(Runnable action) {
    SignalWatcher watcher = new SignalWatcher(action);
    try {
      Graph.batch(
          () -> {
            watcher.sources.setFollowing(true);
            watcher.act();
          });
    } catch (Throwable error) {
      watcher.close();
      throw error;
    }
    return watcher;
  }

  @Override
  public void run() {
    if (!closed && sources.isStale()) {
      act();
    }
  }

  @Override
  public void close() {
    synchronized (Graph.LOCK) {
      closed = true;
      sources.setFollowing(false);
    }
  }

  private void act() {
    sources.track(
        () -> {
          action.run();
          return true;
        });
  }
}
