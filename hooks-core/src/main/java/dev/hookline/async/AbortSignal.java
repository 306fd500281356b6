package dev.hookline.async;

import dev.hookline.Subscription;
import dev.hookline.internal.engine.Failures;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Tells work that its result is no longer wanted. Safe from any thread. */
public final class AbortSignal {
  private final Set<Listener> listeners = new LinkedHashSet<>();
  private volatile @Nullable CancellationException reason;

  AbortSignal() {}

  /** Whether it has fired. */
  public boolean isAborted() {
    return reason != null;
  }

  /** Why it fired, or null if it has not. */
  public @Nullable CancellationException reason() {
    return reason;
  }

  /** Throws the reason if it has fired, which makes a load {@link Promise.Aborted}. */
  public void throwIfAborted() {
    CancellationException fired = reason;
    if (fired != null) {
      throw fired;
    }
  }

  /** Runs {@code action} on the thread that fires this signal, or at once if one has. */
  public Subscription onAbort(Runnable action) {
    Listener listener = new Listener(Objects.requireNonNull(action, "action"));
    synchronized (listeners) {
      if (reason == null) {
        listeners.add(listener);
        return listener;
      }
    }
    action.run();
    return listener;
  }

  /** Every listener runs, and then the first of their errors is thrown. */
  void fire(String why) {
    List<Listener> told;
    synchronized (listeners) {
      if (reason != null) {
        return;
      }
      reason = new CancellationException(why);
      told = List.copyOf(listeners);
      listeners.clear();
    }
    Failures.forEachDespiteErrors(told, listener -> listener.action.run());
  }

  private final class Listener implements Subscription {
    final Runnable action;

    Listener(Runnable action) {
      this.action = action;
    }

    @Override
    public void close() {
      synchronized (listeners) {
        listeners.remove(this);
      }
    }
  }
}
