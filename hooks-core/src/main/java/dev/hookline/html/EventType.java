package dev.hookline.html;

import org.jspecify.annotations.Nullable;

/**
 * An event's name and the type of its detail, with the options for sending it and for listening to
 * it. Immutable: each option gives a copy.
 *
 * @param <D> the type of the detail
 */
public final class EventType<D extends @Nullable Object> {
  private static final int BUBBLES = 1;
  private static final int COMPOSED = 2;
  private static final int CANCELABLE = 4;
  private static final int CAPTURE = 8;
  private static final int ONCE = 16;

  private final String name;
  private final int options;

  private EventType(String name, int options) {
    this.name = name;
    this.options = options;
  }

  /** A custom event, or one of the browser's by its name, with every option off. */
  public static <D extends @Nullable Object> EventType<D> named(String name) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("An event needs a name, such as \"click\".");
    }
    return new EventType<>(name, 0);
  }

  /** When sent, it goes on to the target's ancestors. */
  public EventType<D> bubbles() {
    return with(BUBBLES);
  }

  /** When sent, it leaves shadow roots. */
  public EventType<D> composed() {
    return with(COMPOSED);
  }

  /** When sent, a listener can prevent its default. */
  public EventType<D> cancelable() {
    return with(CANCELABLE);
  }

  /** A listener hears it on its way down to the target. */
  public EventType<D> capture() {
    return with(CAPTURE);
  }

  /** A listener hears it only the first time. */
  public EventType<D> once() {
    return with(ONCE);
  }

  /** The event's name. */
  public String name() {
    return name;
  }

  /** Whether {@link #bubbles} is on. */
  public boolean isBubbling() {
    return has(BUBBLES);
  }

  /** Whether {@link #composed} is on. */
  public boolean isComposed() {
    return has(COMPOSED);
  }

  /** Whether {@link #cancelable} is on. */
  public boolean isCancelable() {
    return has(CANCELABLE);
  }

  /** Whether {@link #capture} is on. */
  public boolean isCapture() {
    return has(CAPTURE);
  }

  /** Whether {@link #once} is on. */
  public boolean isOnce() {
    return has(ONCE);
  }

  private EventType<D> with(int option) {
    return new EventType<>(name, options | option);
  }

  private boolean has(int option) {
    return (options & option) != 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EventType<?> type && options == type.options && name.equals(type.name);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + options;
  }

  @Override
  public String toString() {
    return name;
  }
}
