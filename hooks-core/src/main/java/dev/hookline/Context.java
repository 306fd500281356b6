package dev.hookline;

import org.jspecify.annotations.Nullable;

/** Names a value that a component hands to all of its descendants. Keep it in a static field. */
public final class Context<T extends @Nullable Object> {
  private final T defaultValue;

  Context(T defaultValue) {
    this.defaultValue = defaultValue;
  }

  /** What a reader gets when nothing above it provides a value. */
  public T defaultValue() {
    return defaultValue;
  }
}
