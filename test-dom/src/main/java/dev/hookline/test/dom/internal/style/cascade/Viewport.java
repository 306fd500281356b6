package dev.hookline.test.dom.internal.style.cascade;

/** The size in CSS pixels that media queries see. */
public record Viewport(int width, int height) {
  /** The size of a new page. */
  public static final Viewport DEFAULT = new Viewport(1024, 768);

  /** Refuses a size that no window has. */
  public Viewport {
    if (width <= 0 || height <= 0) {
      throw new IllegalArgumentException(
          "A viewport needs a positive width and height, not " + width + " by " + height + ".");
    }
  }
}
