package dev.hookline.signal;

import dev.hookline.internal.engine.Errors;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes that only their own thread sees until all are committed at once. Batches never wait for
 * each other: one that finds an atom changed at its end applies its updaters again.
 */
final class Batch {
  private final Map<AtomCell<?>, Write> writes = new LinkedHashMap<>();
  private final List<Version> unpublished = new ArrayList<>(0);
  private final List<SignalWatcher> watchersRun = new ArrayList<>(0);
  private boolean redoing;

  /** Whether it makes its thread see anything other than what is committed. */
  boolean hasWrites() {
    return !writes.isEmpty();
  }

  @Nullable Version versionOf(AtomCell<?> atom) {
    Write write = writes.get(atom);
    return write == null ? null : write.version();
  }

  void write(
      AtomCell<?> atom,
      Version seen,
      UnaryOperator<@Nullable Object> updater,
      boolean replacesValue) {
    // What an updater writes on the side was taken down when it first ran.
    if (redoing) {
      return;
    }
    Object value = updater.apply(seen.value);
    Write write = writes.computeIfAbsent(atom, unused -> new Write(atom, seen));
    write.moveTo(value, unpublished);
    write.remember(updater, replacesValue);
  }

  /**
   * A watcher follows its inputs only once its writes are committed. Any sooner, another thread
   * could run it again and commit first, and these older writes would then undo that run's.
   */
  void followAfterCommit(SignalWatcher watcher) {
    watchersRun.add(watcher);
  }

  /** Returns the time of the commit, or {@link Version#NEVER} if there was nothing to commit. */
  long commit(List<Alarm> rung, Errors errors) {
    long time = Version.NEVER;
    while (time == Version.NEVER && redoOvertaken(errors)) {
      time = Commits.tryCommit(writes.values(), unpublished, rung);
    }
    for (SignalWatcher watcher : watchersRun) {
      watcher.follow(rung);
    }
    return time;
  }

  /** Returns whether there is anything to commit. */
  private boolean redoOvertaken(Errors errors) {
    redoing = true;
    boolean changes = false;
    for (Write write : writes.values()) {
      if (write.isOvertaken()) {
        write.redo(unpublished, errors);
      }
      changes |= write.changesAtom();
    }
    return changes || !unpublished.isEmpty();
  }
}
