package dev.hookline.html;

import org.jspecify.annotations.Nullable;

/**
 * An event on its way through the page. Only Hookline implements this interface.
 *
 * @param <D> the type of a custom event's detail
 */
public interface Event<D extends @Nullable Object> {
  /** The event's name, such as {@code click}. */
  String type();

  /** What a custom event carries; null for the browser's own events. */
  D detail();

  /** Where the event happened, as seen from this listener's side of any shadow root. */
  Element target();

  /** The element that this listener is on. */
  Element currentTarget();

  /** Where the focus or the pointer came from or goes to, or a form's submitter, if any. */
  @Nullable Element relatedTarget();

  /** The target's value. */
  default String value() {
    return target().value();
  }

  /** Whether the target is checked. */
  default boolean isChecked() {
    return target().isChecked();
  }

  /** The data of the target's form. For {@code submit} it includes the submitter's value. */
  FormData formData();

  /** The text that is being typed or pasted; empty for other events. */
  String data();

  /** The key, as {@code KeyboardEvent.key} names it; empty for other events. */
  String key();

  /** Whether Shift was held. */
  boolean shiftKey();

  /** Whether Control was held. */
  boolean ctrlKey();

  /** Whether Alt was held. */
  boolean altKey();

  /** Whether Meta was held. */
  boolean metaKey();

  /** Cancels what the browser would do next, if the event is cancelable. */
  void preventDefault();

  /** Whether a listener has cancelled the event. */
  boolean isDefaultPrevented();

  /** Keeps the event from reaching further elements. */
  void stopPropagation();
}
