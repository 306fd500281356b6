package dev.hookline.html;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An event on its way through the page. Only Hookline implements this interface.
 *
 * @param <D> the type of a custom event's detail
 */
public interface Event<D extends @Nullable Object> {
  /** A button of the mouse. */
  enum Button {
    NONE,
    LEFT,
    MIDDLE,
    RIGHT
  }

  /**
   * The details of a mouse, pointer, wheel or drag event. Only Hookline implements this interface.
   */
  interface Mouse {
    /** The button that went down or up. */
    default Button button() {
      return Button.NONE;
    }

    /** Whether this button is being held, as during a move. */
    default boolean isHeld(Button button) {
      return false;
    }

    /** The distance from the left of the viewport, in CSS pixels. */
    default double x() {
      return 0;
    }

    /** The distance from the top of the viewport, in CSS pixels. */
    default double y() {
      return 0;
    }

    /** 1 for a click, 2 for the second of a double click, and 0 for a click by the keyboard. */
    default int clickCount() {
      return 0;
    }

    /** How far a {@code wheel} event would scroll to the right, in CSS pixels. */
    default double wheelX() {
      return 0;
    }

    /** How far a {@code wheel} event would scroll down, in CSS pixels. */
    default double wheelY() {
      return 0;
    }
  }

  /** The details of a key or input event. Only Hookline implements this interface. */
  interface Keyboard {
    /** The physical key, such as {@code KeyA}, whatever the keyboard's layout or modifiers. */
    default String code() {
      return "";
    }

    /** Whether the event repeats because the key is being held. */
    default boolean isRepeat() {
      return false;
    }

    /** For {@code beforeinput} and {@code input}, the kind of edit, such as {@code insertText}. */
    default String inputType() {
      return "";
    }
  }

  /** What a clipboard or drag event carries, by media type. Only Hookline implements it. */
  interface Transfer {
    /** The media types that it has, with {@code Files} for files. */
    default List<String> types() {
      return List.of();
    }

    /**
     * The text of this media type, or empty. During a drag it can be read only in {@code dragstart}
     * and {@code drop}.
     */
    default String get(String type) {
      return "";
    }

    /** The files that are being pasted or dropped. */
    default List<FormFile> files() {
      return List.of();
    }

    /**
     * Gives it a text of this type.
     *
     * @throws IllegalStateException outside {@code dragstart}, {@code copy} and {@code cut}
     */
    default void set(String type, String text) {
      throw new IllegalStateException("Only dragstart, copy and cut events can be given data.");
    }
  }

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

  /**
   * The elements that the event passes, from the innermost, even inside a shadow root, out to the
   * document and the window.
   */
  default List<Element> composedPath() {
    return List.of(target());
  }

  /** The button that submitted the form, if this is a {@code submit} event and one did. */
  default @Nullable Element submitter() {
    return type().equals("submit") ? relatedTarget() : null;
  }

  /** The mouse's buttons, position and wheel. For other events they are all none or zero. */
  default Mouse mouse() {
    return new Mouse() {};
  }

  /** The key's code, whether it repeats, and the kind of edit; all empty for other events. */
  default Keyboard keyboard() {
    return new Keyboard() {};
  }

  /** The data on the clipboard or of a drag; empty for other events. */
  default Transfer transfer() {
    return new Transfer() {};
  }

  /** The target's value. */
  default String value() {
    return target().value();
  }

  /** The target's {@linkplain Element#values values}: every choice of a multiple select. */
  default List<String> values() {
    return target().values();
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
