package dev.hookline.internal.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The signals that one function read when it last ran. Any change to them runs a callback. */
public final class Reads {
  private final Root root;
  private final Runnable onChange;
  private Map<Followable, Read> current = new LinkedHashMap<>();
  private Map<Followable, Read> earlier = new LinkedHashMap<>();

  /** Set from a run's first read to its end, so that it never sees half of a batch. */
  private @Nullable Runnable releaseHold;

  public Reads(Root root, Runnable onChange) {
    this.root = root;
    this.onChange = onChange;
  }

  /** Reads that offer {@code owner} a render. */
  public static Reads of(Fiber owner) {
    return new Reads(owner.root, () -> owner.root.submit(owner, () -> {}));
  }

  /** What follows the signals that this thread reads now, if anything does. */
  public static @Nullable Reads current() {
    Running running = Running.get();
    if (running.reads == null && running.scope != null && running.inside == null) {
      return running.scope.reads();
    }
    return running.reads;
  }

  /** Called before a signal's value is handed out. */
  public void note(Followable signal) {
    if (releaseHold == null) {
      releaseHold = signal.holdStill();
    }
    if (!current.containsKey(signal)) {
      Followable.Reading reading = follow(signal);
      current.put(signal, new Read(reading.value(), reading));
    }
  }

  /** Runs {@code function}, and from then on follows what it read and nothing else. */
  public <T extends @Nullable Object> T track(Supplier<T> function) {
    Running running = Running.get();
    Reads outer = running.reads;
    running.reads = this;
    begin();
    try {
      return function.get();
    } finally {
      running.reads = outer;
      end();
    }
  }

  /** Whether any signal now differs from what was read. */
  public boolean haveChanged() {
    return firstChanged() != null;
  }

  /** Follows nothing any more. */
  public void close() {
    begin();
    end();
  }

  /** As {@link #haveChanged}, also telling the trace. */
  boolean haveChangedFor(Scope scope) {
    Read changed = firstChanged();
    if (changed != null) {
      scope.trace(Observer.Step.CHANGED, "a signal", changed.seen, changed.latest.value());
    }
    return changed != null;
  }

  void begin() {
    Map<Followable, Read> empty = earlier;
    earlier = current;
    current = empty;
  }

  void end() {
    if (releaseHold != null) {
      releaseHold.run();
      releaseHold = null;
    }
    earlier.values().forEach(read -> read.latest.close());
    earlier.clear();
  }

  /** In the order of the reads, since an earlier one may be the condition for a later. */
  private @Nullable Read firstChanged() {
    for (Map.Entry<Followable, Read> entry : current.entrySet()) {
      Read read = entry.getValue();
      if (read.latest.isOutdated()) {
        Followable.Reading outdated = read.latest;
        read.latest = follow(entry.getKey());
        outdated.close();
      }
      if (!Objects.equals(read.seen, read.latest.value())) {
        return read;
      }
    }
    return null;
  }

  /** A change that another thread made during a render goes through the queue, as it is no loop. */
  private Followable.Reading follow(Followable signal) {
    return signal.follow(onChange, () -> root.scheduler.execute(onChange));
  }

  private static final class Read {
    /** What the function got. */
    final @Nullable Object seen;

    Followable.Reading latest;

    Read(@Nullable Object seen, Followable.Reading latest) {
      this.seen = seen;
      this.latest = latest;
    }
  }
}
