package dev.hookline.signal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The order of all writes. A commit publishes the writes of one batch at one time, and a {@link
 * Moment} shows the atoms as they were at one time, however long it is kept.
 */
final class Commits {
  /**
   * Held only to swap and mark references. No code of a user's ever runs under it, not even {@code
   * equals}, so it cannot be part of a deadlock or be held up by one.
   */
  static final Object LOCK = new Object();

  private static final Set<Moment> OPEN = new HashSet<>();
  private static volatile long time;

  private Commits() {}

  /** The atoms as they were at one time. */
  static final class Moment {
    final long time;

    /** The versions that later commits have replaced. Guarded by the lock. */
    private @Nullable Map<AtomCell<?>, Version> replaced;

    private Moment(long time) {
      this.time = time;
    }

    Version versionOf(AtomCell<?> atom) {
      Version latest = atom.committed;
      if (latest.time <= time) {
        return latest;
      }
      synchronized (LOCK) {
        return Objects.requireNonNull(Objects.requireNonNull(replaced).get(atom));
      }
    }

    void close() {
      synchronized (LOCK) {
        OPEN.remove(this);
      }
    }

    private void keep(AtomCell<?> atom) {
      // Weak, so that a thread which blocks for good keeps no more than the atoms still in use.
      if (replaced == null) {
        replaced = new WeakHashMap<>();
      }
      replaced.putIfAbsent(atom, atom.committed);
    }
  }

  static Moment openMoment() {
    synchronized (LOCK) {
      Moment moment = new Moment(time);
      OPEN.add(moment);
      return moment;
    }
  }

  /** The atom's version as of the last whole commit. */
  static Version latest(AtomCell<?> atom) {
    Version latest = atom.committed;
    if (latest.time <= time) {
      return latest;
    }
    // Its commit is still publishing other atoms, which the caller may read next.
    synchronized (LOCK) {
      return atom.committed;
    }
  }

  /**
   * Publishes the writes, unless another commit has changed one of their atoms in the meantime.
   *
   * @param unpublished versions that the batch made and replaced, which someone may have read
   * @param rung gets the alarms that the caller then has to attend to
   * @return the time of the commit, or {@link Version#NEVER} if it did not take place
   */
  static long tryCommit(Iterable<Write> writes, List<Version> unpublished, List<Alarm> rung) {
    synchronized (LOCK) {
      for (Write write : writes) {
        if (write.isOvertaken()) {
          return Version.NEVER;
        }
      }
      long now = time + 1;
      for (Write write : writes) {
        if (write.changesAtom()) {
          publish(write.atom, write.version(), now, rung);
        }
      }
      for (Version version : unpublished) {
        Follower.outdate(version, now, rung);
      }
      time = now;
      return now;
    }
  }

  private static void publish(AtomCell<?> atom, Version version, long now, List<Alarm> rung) {
    for (Moment moment : OPEN) {
      moment.keep(atom);
    }
    Version old = atom.committed;
    version.time = now;
    atom.committed = version;
    Follower.outdate(old, now, rung);
  }
}
