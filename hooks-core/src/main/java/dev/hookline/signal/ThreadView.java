package dev.hookline.signal;

import dev.hookline.internal.engine.CallSite;
import dev.hookline.internal.engine.Errors;
import dev.hookline.internal.engine.Reads;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The signals as one thread sees them. While it runs a batch, a watcher, a computed value or a
 * render, that is one {@linkplain Commits.Moment moment} plus its own writes, whatever other
 * threads commit. This is what lets users' code run with no lock held and still see no glitch.
 */
final class ThreadView {
  private static final ThreadLocal<ThreadView> CURRENT = ThreadLocal.withInitial(ThreadView::new);

  final Evaluation evaluation = new Evaluation(this);

  private Commits.@Nullable Moment moment;
  private int holds;
  private @Nullable Batch batch;
  private @Nullable Reader reader;

  /**
   * A computed value or a watcher that is running.
   *
   * @param outerReads the render around it, which is not to follow what it reads
   */
  private record Reader(Map<Cell<?>, Input> inputs, @Nullable Reads outerReads) {}

  private ThreadView() {}

  static ThreadView get() {
    return CURRENT.get();
  }

  /** Keeps other threads' writes out of sight until the matching {@link #release}. */
  void hold() {
    if (holds++ == 0) {
      moment = Commits.openMoment();
    }
  }

  void release() {
    if (--holds == 0) {
      leaveMoment();
    }
  }

  /** Moves on to the latest commit. */
  void catchUp() {
    if (moment != null) {
      leaveMoment();
      moment = Commits.openMoment();
    }
  }

  /** The time of the commit that is all that it sees, or {@link Version#NEVER} if there is none. */
  long committedTime() {
    return moment == null || (batch != null && batch.hasWrites()) ? Version.NEVER : moment.time;
  }

  Version versionOf(AtomCell<?> atom) {
    Version written = batch == null ? null : batch.versionOf(atom);
    if (written != null) {
      return written;
    }
    return moment == null ? Commits.latest(atom) : moment.versionOf(atom);
  }

  /** The cell's version, which whatever is running then follows. */
  Version read(Cell<?> cell) {
    Reads reads = Reads.current();
    // Another root may render inside a watcher, if its executor runs tasks in place.
    if (reader != null && (reads == null || reads == reader.outerReads)) {
      Version version = cell.versionIn(this);
      reader.inputs.putIfAbsent(cell, new Input(cell, version));
      return version;
    }
    if (reads != null) {
      reads.note(cell);
    }
    return cell.versionIn(this);
  }

  /** Runs the function, and adds what it reads to {@code inputs}, also if it throws. */
  <T extends @Nullable Object> T track(Supplier<T> function, List<Input> inputs) {
    Reader outer = reader;
    Reader inner = new Reader(new LinkedHashMap<>(), Reads.current());
    reader = inner;
    try {
      return function.get();
    } finally {
      reader = outer;
      inputs.addAll(inner.inputs.values());
    }
  }

  /** Runs {@code changes} in the batch that is open, or else in one of their own. */
  void batch(Runnable changes) {
    if (batch == null) {
      Reactions.run(this, changes);
    } else {
      changes.run();
    }
  }

  /** Only inside {@link #batch}. */
  Batch openBatch() {
    return Objects.requireNonNull(batch);
  }

  void write(AtomCell<?> atom, UnaryOperator<@Nullable Object> updater, boolean replacesValue) {
    if (evaluation.isUnderWay()) {
      throw new IllegalStateException(
          "A computed value wrote to a signal, at "
              + CallSite.find()
              + ". Move the write to a watcher or a handler.");
    }
    batch(
        () -> {
          openBatch().write(atom, versionOf(atom), updater, replacesValue);
          evaluation.forget();
        });
  }

  /** Runs a new batch and commits what it wrote, also if it throws. See {@link Batch#commit}. */
  long commit(Runnable changes, List<Alarm> rung, Errors errors) {
    Batch opened = new Batch();
    long time = Version.NEVER;
    hold();
    batch = opened;
    try {
      errors.attempt(changes);
      time = opened.commit(rung, errors);
      return time;
    } finally {
      batch = null;
      release();
      // A render that has written has to see its own write.
      if (time != Version.NEVER) {
        catchUp();
      }
    }
  }

  private void leaveMoment() {
    Objects.requireNonNull(moment).close();
    moment = null;
    evaluation.forget();
  }
}
