package dev.hookline.signal;

import dev.hookline.internal.engine.Followable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What atoms and computed values share: being read, and being followed by a root. */
abstract class Cell<T extends @Nullable Object> implements Signal<T>, Followable {
  /** The version that this thread sees. */
  abstract Version versionIn(ThreadView view);

  /** Whether two different versions are the same to whoever has read the first. */
  abstract boolean isUnchanged(Version seen, Version now);

  @Override
  public final T get() {
    return ThreadView.get().read(this).<T>get();
  }

  @Override
  public final T peek() {
    return versionIn(ThreadView.get()).<T>get();
  }

  @Override
  public final Runnable holdStill() {
    ThreadView view = ThreadView.get();
    view.hold();
    return view::release;
  }

  @Override
  public final Reading follow(Runnable onChange, Runnable onTooLate) {
    Version version = versionIn(ThreadView.get());
    List<Input> inputs = List.of(new Input(this, version));
    return new Followed(version, Alarm.set(inputs, onChange, alarm -> onTooLate.run()));
  }

  private record Followed(Version version, Alarm alarm) implements Reading {
    @Override
    public @Nullable Object value() {
      return version.error == null ? version.value : version.error;
    }

    @Override
    public boolean isOutdated() {
      return alarm.isOutdated();
    }

    @Override
    public void close() {
      alarm.clear();
    }
  }
}
