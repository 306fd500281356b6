package dev.hookline.signal;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** Something that is outdated as soon as one of its inputs is: a version, or an {@link Alarm}. */
abstract class Follower {
  private static final long CURRENT = Long.MAX_VALUE;

  private volatile long outdatedAt = CURRENT;

  abstract List<Input> inputs();

  final boolean isOutdated() {
    return outdatedAt != CURRENT;
  }

  /** The time of the commit that outdated it. */
  final long outdatedAt() {
    return outdatedAt;
  }

  /**
   * Marks {@code start} and all that follows it, and adds the alarms among them to {@code rung}.
   * The caller holds {@link Commits#LOCK}. Like all walks of the graph, it uses no recursion.
   */
  static void outdate(Follower start, long time, List<Alarm> rung) {
    Queue<Follower> reached = new ArrayDeque<>();
    for (Follower next = start; next != null; next = reached.poll()) {
      if (next.isOutdated()) {
        continue;
      }
      next.outdatedAt = time;
      if (next instanceof Alarm alarm) {
        rung.add(alarm);
      } else if (next instanceof Version version && version.followers != null) {
        reached.addAll(version.followers);
      }
    }
  }
}
