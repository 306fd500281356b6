package dev.hookline.element;

/**
 * Declares a method that a component offers on its element. Keep it in a static field.
 *
 * @param <F> the method's type: any functional interface, or any object with several methods
 */
@SuppressWarnings("UnusedTypeParameter") // It ties useExposed and Host.method to one type.
public final class Exposed<F> {
  private final String name;

  private Exposed(String name) {
    this.name = name;
  }

  /** A declaration, whose name is for messages. */
  public static <F> Exposed<F> named(String name) {
    return new Exposed<>(name);
  }

  @Override
  public String toString() {
    return name;
  }
}
