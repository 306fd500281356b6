package dev.hookline;

import org.jspecify.annotations.Nullable;

/**
 * A value to read: the common type of states and signals. In {@code deps(...)}, in an attribute and
 * in markup it counts as that value. Only Hookline implements this interface.
 */
public interface Snapshot<T extends @Nullable Object> {
  /**
   * The value. For a state, this is the value in the render that returned it, which later updates
   * do not change.
   */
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
