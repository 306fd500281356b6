package dev.hookline.html;

import dev.hookline.Subscription;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element on a page, as a ref or an event gives it. Use it only from effects and handlers. An
 * element has one such object for its whole life. Only Hookline implements this interface.
 */
public interface Element {
  /** A rectangle in CSS pixels, from the top left corner of the viewport. */
  record Bounds(double x, double y, double width, double height) {}

  /** How far the content is scrolled, in CSS pixels. */
  record Scroll(double left, double top) {}

  /** The selected part of a field's text. Where both ends are equal, it is the caret. */
  record Selection(int start, int end) {}

  /** The tag name, in lower case for HTML. */
  String tag();

  /** The attribute's value, or null if it is absent. */
  @Nullable String attribute(String name);

  /**
   * The property's value, or null if it has none. The browser's common properties, such as {@code
   * open} or {@code selectionStart}, give a {@code Boolean}, a {@code Number} or a {@code String}.
   */
  @Nullable Object property(String name);

  /** The text of all descendants. */
  String text();

  /** What a form control holds now; empty for other elements. */
  default String value() {
    Object value = property("value");
    return value == null ? "" : value.toString();
  }

  /**
   * The values of all the options that a {@code <select>} has chosen, in order. For another element
   * it is the {@link #value}, unless that is empty.
   */
  default List<String> values() {
    return value().isEmpty() ? List.of() : List.of(value());
  }

  /** Whether a checkbox or radio button is checked now. */
  default boolean isChecked() {
    return Boolean.TRUE.equals(property("checked"));
  }

  /** The element that this one is a child of; null at the top of a page or of a shadow root. */
  default @Nullable Element parent() {
    throw unsupported("parent");
  }

  /**
   * Whether {@code other} is this element or a descendant. As in a browser, this does not look into
   * shadow roots.
   */
  default boolean contains(@Nullable Element other) {
    Element inner = other;
    while (inner != null && !inner.equals(this)) {
      inner = inner.parent();
    }
    return inner != null;
  }

  /** The nearest match at or above this element, within its page or shadow root. */
  default @Nullable Element closest(String selector) {
    throw unsupported("closest");
  }

  /** The innermost element of the page that has the focus, or null if none has. */
  default @Nullable Element activeElement() {
    throw unsupported("activeElement");
  }

  /** Where the element is and how large, as a test has said or a browser has last reported. */
  default Bounds boundingBox() {
    throw unsupported("boundingBox");
  }

  /** How far this element is scrolled. For the document or the window, how far the page is. */
  default Scroll scrollPosition() {
    throw unsupported("scrollPosition");
  }

  /**
   * Scrolls this element to a position in CSS pixels. On the document or the window, it scrolls the
   * page.
   */
  default void scrollTo(double left, double top) {
    throw unsupported("scrollTo");
  }

  /** Scrolls no further than it takes to show this element. */
  default void scrollIntoView() {
    throw unsupported("scrollIntoView");
  }

  /** What is selected in this text field; null for an element that has no selection. */
  default @Nullable Selection selection() {
    throw unsupported("selection");
  }

  /** Selects a part of this text field, or with equal ends moves its caret. */
  default void setSelection(int start, int end) {
    throw unsupported("setSelection");
  }

  /** The files that a file input holds; empty for other elements. */
  List<FormFile> files();

  /** What this form or fieldset, or this control's form, would submit without a button. */
  FormData formData();

  /** Submits this form as a button would: it is validated, and {@code submit} is dispatched. */
  default void requestSubmit() {
    requestSubmit(null);
  }

  /** The same, as if by {@code submitter}, which is one of the form's submit buttons or null. */
  default void requestSubmit(@Nullable Element submitter) {
    throw unsupported("requestSubmit");
  }

  /** Puts this form's controls back to their defaults, unless {@code reset} is prevented. */
  default void reset() {
    throw unsupported("reset");
  }

  /** Opens this element, which has the {@code popover} attribute, if it is closed. */
  default void showPopover() {
    throw unsupported("showPopover");
  }

  /** Closes this popover, if it is open. */
  default void hidePopover() {
    throw unsupported("hidePopover");
  }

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

  /** The defaults exist only so that a test double of this interface needs none of them. */
  private UnsupportedOperationException unsupported(String method) {
    return new UnsupportedOperationException(getClass().getName() + " has no " + method + "().");
  }
}
