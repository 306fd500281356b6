package dev.hookline;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A box that lasts from render to render. Changing it renders nothing. Safe from any thread. */
public final class Ref<T extends @Nullable Object> implements Supplier<T> {
  private volatile T value;

  /** A ref that belongs to no component, as a test may pass to one. */
  public Ref(T initial) {
    this.value = initial;
  }

  /** What it holds now. */
  @Override
  public T get() {
    return value;
  }

  /** Replaces what it holds. */
  public void set(T value) {
    this.value = value;
  }

  /** For Kotlin: {@code var latest by useRef(0)}. */
  public T getValue(@Nullable Object thisRef, Object property) {
    return value;
  }

  /** For Kotlin: {@code var latest by useRef(0)}. */
  public void setValue(@Nullable Object thisRef, Object property, T value) {
    this.value = value;
  }

  @Override
  public String toString() {
    return "Ref(" + value + ")";
  }
}
