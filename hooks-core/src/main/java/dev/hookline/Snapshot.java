package dev.hookline;

import org.jspecify.annotations.Nullable;

/**
 * What states and signals share: a value to read. In {@code deps(...)}, in an attribute and in
 * markup it counts as that value. Only Hookline implements this interface.
 */
public interface Snapshot<T extends @Nullable Object> {
  /** The value. A state's is that of the render that made it, which later updates do not change. */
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
