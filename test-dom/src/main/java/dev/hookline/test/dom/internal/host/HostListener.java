package dev.hookline.test.dom.internal.host;

import dev.hookline.html.Event;
import org.jspecify.annotations.Nullable;

/** What the owner of a {@link HostedPage} hears of its components, on the page's scheduler. */
public interface HostListener {
  /** A render has reached the page, and its effects have run. */
  default void committed() {}

  /** An event listener for this type of event was added somewhere. */
  default void listenerAdded(String type) {}

  /** An event listener threw. The components keep running. */
  void listenerThrew(Throwable error);

  /**
   * The page's own code is about to dispatch an event.
   *
   * @param origin where it starts; its {@code toString} names it
   */
  default void emitted(Object origin, Event<?> event) {}

  /** Every cleanup has run. {@code error} is the first throw that no boundary took, if any. */
  default void ended(@Nullable Throwable error) {}

  /** After {@link #ended}, cancelled coroutines have finished too. */
  default void drained() {}

  /** A task threw after the tree had ended. */
  void failedLate(Throwable error);
}
