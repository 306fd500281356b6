package dev.hookline.test.dom.internal.forms;

import java.util.HexFormat;
import java.util.function.DoubleUnaryOperator;

/** The three coordinates of a colour in some space. */
record Channels(double x, double y, double z) {
  /**
   * Keeps a channel that is exactly halfway from being rounded down by an error in its last bit.
   */
  private static final double NUDGE = 1e-9;

  /** A lightness, and the two axes that a chroma and a hue stand for. */
  static Channels polar(double lightness, double chroma, double degrees) {
    double radius = Math.max(0, chroma);
    double angle = Math.toRadians(degrees);
    return new Channels(lightness, radius * Math.cos(angle), radius * Math.sin(angle));
  }

  Channels map(DoubleUnaryOperator change) {
    return new Channels(change.applyAsDouble(x), change.applyAsDouble(y), change.applyAsDouble(z));
  }

  /** The product with a matrix of three rows. */
  Channels times(double... m) {
    return new Channels(
        m[0] * x + m[1] * y + m[2] * z,
        m[3] * x + m[4] * y + m[5] * z,
        m[6] * x + m[7] * y + m[8] * z);
  }

  /** Takes the channels as sRGB from 0 to 1, and clips them. */
  String toHex() {
    return "#" + hex(x) + hex(y) + hex(z);
  }

  private static String hex(double channel) {
    return HexFormat.of()
        .toHexDigits((byte) Math.round(255 * Math.max(0, Math.min(1, channel)) + NUDGE));
  }
}
