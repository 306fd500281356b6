package dev.hookline.internal.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The sources that one function read when it last ran. Any change to them runs a callback. */
public final class Reads {
  /** Stands for the value of a source that throws. */
  private static final Object FAILED = new Object();

  private final Runnable onChange;
  private Map<Followable, Read> current = new LinkedHashMap<>();
  private Map<Followable, Read> earlier = new LinkedHashMap<>();

  public Reads(Runnable onChange) {
    this.onChange = onChange;
  }

  /** Reads that offer {@code owner} a render. */
  public static Reads of(Fiber owner) {
    return new Reads(() -> owner.root.submit(owner, () -> {}));
  }

  /** Called before a source's value is handed out, so that no later change can be missed. */
  public static void note(Followable source) {
    Running running = Running.get();
    Reads reads = running.reads;
    if (reads == null && running.scope != null && running.inside == null) {
      reads = running.scope.reads();
    }
    if (reads != null && !reads.current.containsKey(source)) {
      Read known = reads.earlier.remove(source);
      Runnable undo = known == null ? source.subscribe(reads.onChange) : known.undo;
      reads.current.put(source, new Read(look(source), undo));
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

  /** Whether any source now differs from what was read. */
  public boolean haveChanged() {
    return firstChanged() != null;
  }

  /** Follows nothing any more. */
  public void close() {
    begin();
    end();
  }

  /** The same, also telling the trace. */
  boolean haveChangedFor(Scope scope) {
    Map.Entry<Followable, Read> changed = firstChanged();
    if (changed != null) {
      scope.trace(
          Observer.Step.CHANGED, "a signal", changed.getValue().value, look(changed.getKey()));
    }
    return changed != null;
  }

  void begin() {
    Map<Followable, Read> empty = earlier;
    earlier = current;
    current = empty;
  }

  void end() {
    earlier.values().forEach(read -> read.undo.run());
    earlier.clear();
  }

  /** In the order of the reads, since an earlier one may be the condition for a later. */
  private Map.@Nullable Entry<Followable, Read> firstChanged() {
    for (Map.Entry<Followable, Read> entry : current.entrySet()) {
      if (!Objects.equals(entry.getValue().value, look(entry.getKey()))) {
        return entry;
      }
    }
    return null;
  }

  private static @Nullable Object look(Followable source) {
    try {
      return source.peek();
    } catch (Throwable thrownAgainByTheRead) {
      return FAILED;
    }
  }

  private record Read(@Nullable Object value, Runnable undo) {}
}
