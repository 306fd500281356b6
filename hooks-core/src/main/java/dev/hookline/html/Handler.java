package dev.hookline.html;

import org.jspecify.annotations.Nullable;

/**
 * Handles events. What it throws is reported, which fails a test. As in a browser, it stops neither
 * the other listeners nor the page.
 */
@FunctionalInterface
public interface Handler<D extends @Nullable Object> {
  /** Handles one event. */
  void handle(Event<D> event) throws Exception;
}
