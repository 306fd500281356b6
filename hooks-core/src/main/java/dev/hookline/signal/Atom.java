package dev.hookline.signal;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A signal that can be written, from any thread. Only Hookline implements this interface. */
public interface Atom<T extends @Nullable Object> extends Signal<T> {
  /** Replaces the value at once. An equal value changes nothing. */
  void set(T value);

  /**
   * Replaces the value with a function of it, with no other write in between. If another thread
   * writes first, the function runs again on the newer value, so it should have no other effect.
   */
  void update(UnaryOperator<T> updater);

  /** For Kotlin: {@code var count by atom(0)}. */
  default void setValue(@Nullable Object thisRef, Object property, T value) {
    set(value);
  }
}
