package dev.hookline.signal;

import dev.hookline.internal.engine.Failures;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One value that a signal has had, with the versions that it was computed from. It never changes,
 * so any thread can compute with it. A write makes a new version, and outdates the old one.
 */
final class Version extends Follower {
  /** The {@link #time} of a version that no commit has published or confirmed. */
  static final long NEVER = -1;

  final @Nullable Object value;
  final @Nullable Throwable error;

  /** Empty for an atom's. */
  final List<Input> inputs;

  /** For an atom's, when it was committed. For a computed one, when it was last known to hold. */
  volatile long time;

  /** Null while nothing follows it. Guarded by {@link Commits#LOCK}. */
  @Nullable Set<Follower> followers;

  Version(@Nullable Object value, @Nullable Throwable error, List<Input> inputs, long time) {
    this.value = value;
    this.error = error;
    this.inputs = inputs;
    this.time = time;
  }

  static Version ofAtom(@Nullable Object value, long time) {
    return new Version(value, null, List.of(), time);
  }

  @Override
  List<Input> inputs() {
    return inputs;
  }

  @SuppressWarnings({
    "unchecked",
    "NullAway",
    "TypeParameterUnusedInFormals"
  }) // Its cell has the type.
  <T extends @Nullable Object> T get() {
    if (error != null) {
      throw Failures.<RuntimeException>rethrow(error);
    }
    return (T) value;
  }
}
