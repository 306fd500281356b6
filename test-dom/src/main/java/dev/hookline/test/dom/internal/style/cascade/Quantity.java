package dev.hookline.test.dom.internal.style.cascade;

/**
 * A number in pixels, dots per pixel or radians, with the power of each of those units, so that a
 * length divided by a length is a plain number.
 */
record Quantity(double value, int length, int resolution, int angle) {
  static Quantity number(double value) {
    return new Quantity(value, 0, 0, 0);
  }

  static Quantity pixels(double value) {
    return new Quantity(value, 1, 0, 0);
  }

  static Quantity dotsPerPixel(double value) {
    return new Quantity(value, 0, 1, 0);
  }

  static Quantity radians(double value) {
    return new Quantity(value, 0, 0, 1);
  }

  boolean isNumber() {
    return hasUnitOf(number(0));
  }

  boolean hasUnitOf(Quantity other) {
    return length == other.length && resolution == other.resolution && angle == other.angle;
  }

  Quantity withValue(double next) {
    return new Quantity(next, length, resolution, angle);
  }

  Quantity times(Quantity other) {
    return new Quantity(
        value * other.value,
        length + other.length,
        resolution + other.resolution,
        angle + other.angle);
  }

  Quantity dividedBy(Quantity other) {
    return new Quantity(
        value / other.value,
        length - other.length,
        resolution - other.resolution,
        angle - other.angle);
  }
}
