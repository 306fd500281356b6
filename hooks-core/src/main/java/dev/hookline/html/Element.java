package dev.hookline.html;

import dev.hookline.Subscription;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element on a page, as a ref or an event gives it. Use it only from effects and handlers. An
 * element has one such object for its whole life. Only Hookline implements this interface.
 */
public interface Element {
  /** The tag name, in lower case for HTML. */
  String tag();

  /** The attribute's value, or null if it is absent. */
  @Nullable String attribute(String name);

  /** The property's value, or null if it has none. */
  @Nullable Object property(String name);

  /** The text of all descendants. */
  String text();

  /** What a form control holds now; empty for other elements. */
  default String value() {
    Object value = property("value");
    return value == null ? "" : value.toString();
  }

  /** Whether a checkbox or radio button is checked now. */
  default boolean isChecked() {
    return Boolean.TRUE.equals(property("checked"));
  }

  /** The files that a file input holds; empty for other elements. */
  List<FormFile> files();

  /** What this form or fieldset, or this control's form, would submit without a button. */
  FormData formData();

  /** Opens this {@code <dialog>} in front of the page, which is inert until it closes. */
  void showModal();

  /** Closes this {@code <dialog>}, if it is open. */
  void close();

  /** Takes the focus, if this element can. */
  void focus();

  /** Gives up the focus, if this element has it. */
  void blur();

  /** Calls {@code handler} for each event of this type, until the result is closed. */
  <D extends @Nullable Object> Subscription on(EventType<D> type, Handler<D> handler);

  /**
   * Dispatches an event here, and runs its listeners before returning.
   *
   * @return false if a listener prevented its default
   */
  <D extends @Nullable Object> boolean dispatch(EventType<D> type, D detail);
}
