package dev.hookline.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed when it is read, and only if something that it read has changed. Two
 * threads that need it at once each compute it, rather than wait for one another.
 */
final class Computed<T extends @Nullable Object> extends Cell<T> {
  private final Supplier<T> function;

  /** The last result of any thread. Its inputs tell whether it holds for another. */
  private volatile @Nullable Version last;

  Computed(Supplier<T> function) {
    this.function = Objects.requireNonNull(function, "function");
  }

  @Override
  Version versionIn(ThreadView view) {
    return view.evaluation.versionOf(this);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Each throw is news.
  boolean isUnchanged(Version seen, Version now) {
    return seen.error == now.error && Objects.equals(seen.value, now.value);
  }

  /** The version for this view: the last one, if it still holds. Only for {@link Evaluation}. */
  @SuppressWarnings("ReferenceEquality") // Inputs that have not moved come back as the same list.
  Version refresh(ThreadView view) {
    Version old = last;
    if (old == null) {
      return compute(view, null);
    }
    long time = view.committedTime();
    if (time != Version.NEVER && old.time == time) {
      return old;
    }
    List<Input> inputs = Input.renew(old.inputs, view);
    if (inputs == null) {
      return compute(view, old);
    }
    return inputs == old.inputs ? old : new Version(old.value, old.error, inputs, Version.NEVER);
  }

  void keep(Version version, long holdsAt) {
    version.time = holdsAt;
    last = version;
  }

  @Override
  public String toString() {
    Version version = last;
    if (version == null) {
      return "Computed(not read yet)";
    }
    return "Computed(" + (version.error == null ? version.value : version.error) + ")";
  }

  private Version compute(ThreadView view, @Nullable Version old) {
    List<Input> inputs = new ArrayList<>(2);
    Object value = null;
    Throwable error = null;
    try {
      value = view.<T>track(function, inputs);
      if (old != null && old.error == null && Objects.equals(old.value, value)) {
        value = old.value;
      }
    } catch (VirtualMachineError outOfRoom) {
      // This says nothing about the inputs, so the next read tries again.
      throw outOfRoom;
    } catch (Throwable thrown) {
      error = thrown;
    }
    view.evaluation.checkNotAbandoned();
    return new Version(value, error, inputs, Version.NEVER);
  }
}
