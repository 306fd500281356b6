package dev.hookline.signal;

import dev.hookline.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs an action again whenever a signal that it read has changed. Its alarm rings once, for one
 * thread, and the next is set only after the run, so runs never overlap and no writer waits for
 * one.
 */
final class SignalWatcher implements Runnable, Subscription {
  private final Runnable action;
  private volatile List<Input> inputs = List.of();
  private volatile boolean closed;

  /** Guarded by this, which is never held while the action runs. */
  private @Nullable Alarm alarm;

  private SignalWatcher(Runnable action) {
    this.action = Objects.requireNonNull(action, "action");
  }

  /** If this throws, the caller has nothing to close, so the watcher is closed already. */
  static Subscription start(Runnable action) {
    SignalWatcher watcher = new SignalWatcher(action);
    ThreadView view = ThreadView.get();
    try {
      view.batch(
          () -> {
            view.openBatch().followAfterCommit(watcher);
            watcher.act(view);
          });
    } catch (Throwable error) {
      watcher.close();
      throw error;
    }
    return watcher;
  }

  /** Answers the alarm. Only inside a batch. */
  @Override
  public void run() {
    if (closed) {
      return;
    }
    ThreadView view = ThreadView.get();
    view.openBatch().followAfterCommit(this);
    List<Input> unchanged = Input.renew(takeInputs(), view);
    if (unchanged == null) {
      act(view);
    } else {
      inputs = unchanged;
    }
  }

  /** Answers the alarm without running, and so waits for the next change. Only inside a batch. */
  void skip() {
    ThreadView view = ThreadView.get();
    view.openBatch().followAfterCommit(this);
    inputs =
        takeInputs().stream()
            .map(old -> new Input(old.cell(), old.cell().versionIn(view)))
            .toList();
  }

  /** Sets the next alarm, which goes to {@code rung} if an input has changed already. */
  synchronized void follow(List<Alarm> rung) {
    // The new one comes first, so that what both follow stays linked.
    replaceAlarm(closed ? null : Alarm.set(inputs, this, rung::add));
  }

  @Override
  public synchronized void close() {
    closed = true;
    inputs = List.of();
    replaceAlarm(null);
  }

  /** If looking at them throws, following them again would only ring at once, for ever. */
  private List<Input> takeInputs() {
    List<Input> taken = inputs;
    inputs = List.of();
    return taken;
  }

  private void replaceAlarm(@Nullable Alarm next) {
    if (alarm != null) {
      alarm.clear();
    }
    alarm = next;
  }

  private void act(ThreadView view) {
    List<Input> read = new ArrayList<>();
    try {
      view.track(
          () -> {
            action.run();
            return true;
          },
          read);
    } finally {
      inputs = read;
    }
  }
}
