package dev.hookline.html;

import org.jspecify.annotations.Nullable;

/**
 * Handles events. What it throws is reported to the host (a test fails) and, as in a browser, stops
 * neither the other listeners nor the page.
 */
@FunctionalInterface
public interface Handler<D extends @Nullable Object> {
  /** Handles one event. */
  void handle(Event<D> event) throws Exception;
}
