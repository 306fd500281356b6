package dev.hookline.signal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Rings once, when a commit outdates any of some versions. Only while an alarm is set do versions
 * refer to what was computed from them, so a computed value that nobody follows can be collected.
 */
final class Alarm extends Follower {
  /** What the thread that made the commit is to run. */
  final Runnable action;

  private final List<Input> inputs;

  private Alarm(List<Input> inputs, Runnable action) {
    this.inputs = inputs;
    this.action = action;
  }

  /**
   * An alarm on these inputs. If it comes too late for one of them, it is outdated from the start
   * and {@code onTooLate} gets it, since no commit will.
   */
  static Alarm set(List<Input> inputs, Runnable action, Consumer<Alarm> onTooLate) {
    Alarm alarm = new Alarm(inputs, action);
    List<Alarm> rung = new ArrayList<>(0);
    synchronized (Commits.LOCK) {
      alarm.link(rung);
    }
    rung.forEach(onTooLate);
    return alarm;
  }

  @Override
  List<Input> inputs() {
    return inputs;
  }

  /** Lets go of the versions. A second call does no harm. */
  void clear() {
    Queue<Follower> leaving = new ArrayDeque<>();
    synchronized (Commits.LOCK) {
      for (Follower next = this; next != null; next = leaving.poll()) {
        for (Input input : next.inputs()) {
          Version version = input.version();
          Set<Follower> followers = version.followers;
          if (followers != null && followers.remove(next) && followers.isEmpty()) {
            version.followers = null;
            leaving.add(version);
          }
        }
      }
    }
  }

  private void link(List<Alarm> rung) {
    Queue<Follower> joining = new ArrayDeque<>();
    for (Follower next = this; next != null; next = joining.poll()) {
      for (Input input : next.inputs()) {
        Version version = input.version();
        if (version.isOutdated()) {
          outdate(next, version.outdatedAt(), rung);
          continue;
        }
        if (version.followers == null) {
          version.followers = new LinkedHashSet<>(2);
          joining.add(version);
        }
        version.followers.add(next);
      }
    }
  }
}
