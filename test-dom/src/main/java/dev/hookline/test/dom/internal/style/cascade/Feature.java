package dev.hookline.test.dom.internal.style.cascade;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The present value of something that a media or container query asks about. */
sealed interface Feature {
  /** One of a few keywords. The value is empty if none of them applies. */
  record Keyword(String value, List<String> allowed) implements Feature {}

  /** A number with a unit, or without one. */
  record Amount(Quantity value) implements Feature {}

  /** A whole number. */
  record Count(int value) implements Feature {}

  /** 0 or 1, which cannot be asked for as a range. */
  record Flag(int value) implements Feature {}

  record Ratio(double width, double height) implements Feature {}

  /** A feature whose value is the first of its keywords. */
  static Feature firstOf(String... allowed) {
    return new Keyword(allowed[0], List.of(allowed));
  }

  /** The features that a window and a container both have; null for any other. */
  static @Nullable Feature ofBox(String name, double width, double height) {
    return switch (name) {
      case "width" -> new Amount(Quantity.pixels(width));
      case "height" -> new Amount(Quantity.pixels(height));
      case "aspect-ratio" -> new Ratio(width, height);
      case "orientation" ->
          new Keyword(height >= width ? "portrait" : "landscape", List.of("portrait", "landscape"));
      default -> null;
    };
  }
}
