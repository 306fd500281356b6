package dev.hookline.element;

import org.jspecify.annotations.Nullable;

/** Sends one type of event from a component's element. It stays equal from render to render. */
@FunctionalInterface
public interface Emitter<D extends @Nullable Object> {
  /**
   * Dispatches the event and runs its listeners. Call it from a handler or an effect.
   *
   * @return false if a listener prevented its default
   */
  boolean emit(D detail);
}
