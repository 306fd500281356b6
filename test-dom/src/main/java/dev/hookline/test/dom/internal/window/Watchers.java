package dev.hookline.test.dom.internal.window;

import dev.hookline.Subscription;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Callbacks that run in one later task, however often they are woken before it. */
final class Watchers {
  private final Window window;
  private final Set<Watcher> watchers = new LinkedHashSet<>();
  private boolean queued;

  Watchers(Window window) {
    this.window = window;
  }

  /** Adds a callback. {@code onClose} runs once, after it has been taken out again. */
  Subscription add(Runnable callback, Runnable onClose) {
    Watcher watcher = new Watcher(callback, onClose);
    watchers.add(watcher);
    return watcher;
  }

  void wake() {
    if (!queued && !watchers.isEmpty()) {
      queued = true;
      window.later(this::run);
    }
  }

  private void run() {
    queued = false;
    for (Watcher watcher : List.copyOf(watchers)) {
      if (watchers.contains(watcher)) {
        window.events.runListener(watcher.callback);
      }
    }
  }

  private final class Watcher implements Subscription {
    final Runnable callback;
    final Runnable onClose;

    Watcher(Runnable callback, Runnable onClose) {
      this.callback = callback;
      this.onClose = onClose;
    }

    @Override
    public void close() {
      if (watchers.remove(this)) {
        onClose.run();
      }
    }
  }
}
