package dev.hookline;

import org.jspecify.annotations.Nullable;

/** A value as one render saw it. In {@code deps(...)} it counts as that value. */
public interface Snapshot<T extends @Nullable Object> {
  /** The value of the render that made this object. Later updates do not change it. */
  T get();

  /** For Kotlin: {@code val count by ...}. */
  default T getValue(@Nullable Object thisRef, Object property) {
    return get();
  }

  /** For Kotlin: {@code val (count, setCount) = ...}. */
  default T component1() {
    return get();
  }
}
