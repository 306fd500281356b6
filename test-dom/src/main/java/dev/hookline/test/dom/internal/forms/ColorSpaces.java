package dev.hookline.test.dom.internal.forms;

import org.jspecify.annotations.Nullable;

/** Converts colours to sRGB, by the formulas and matrices of CSS Color 4. */
final class ColorSpaces {
  private ColorSpaces() {}

  static Channels hsl(double degrees, double saturation, double lightness) {
    double reach = saturation * Math.min(lightness, 1 - lightness);
    return new Channels(0, 8, 4)
        .map(offset -> (offset + degrees % 360 / 30 + 12) % 12)
        .map(hour -> lightness - reach * Math.max(-1, Math.min(1, Math.min(hour - 3, 9 - hour))));
  }

  static Channels hwb(double degrees, double white, double black) {
    double both = white + black;
    return hsl(degrees, 1, 0.5)
        .map(pure -> pure * Math.max(0, 1 - both) + white / Math.max(1, both));
  }

  static Channels lab(Channels lab) {
    double y = (Math.max(0, Math.min(100, lab.x())) + 16) / 116;
    return xyzD50(
        new Channels(y + lab.y() / 500, y, y - lab.z() / 200)
            .map(f -> f > 6.0 / 29 ? f * f * f : (116 * f - 16) * 27 / 24_389)
            .times(0.964296, 0, 0, 0, 1, 0, 0, 0, 0.825105));
  }

  static Channels oklab(Channels lab) {
    return linear(
        new Channels(Math.max(0, Math.min(1, lab.x())), lab.y(), lab.z())
            .times(1, 0.396338, 0.215804, 1, -0.105561, -0.063854, 1, -0.089484, -1.291486)
            .map(cone -> cone * cone * cone)
            .times(
                4.076742, -3.307712, 0.230970, -1.268438, 2.609757, -0.341319, -0.004196, -0.703419,
                1.707615));
  }

  /** A space of the {@code color()} function; null if there is none of that name. */
  static @Nullable Channels named(String space, Channels color) {
    return switch (space) {
      case "srgb" -> color;
      case "srgb-linear" -> linear(color);
      case "display-p3" -> linearP3(color.map(ColorSpaces::decode));
      case "display-p3-linear" -> linearP3(color);
      case "a98-rgb" ->
          linear(
              power(color, 563.0 / 256)
                  .times(1.398356, -0.398356, 0, 0, 1, 0, 0, -0.042929, 1.042929));
      case "prophoto-rgb" ->
          xyzD50(
              power(color, 1.8)
                  .times(
                      0.797767, 0.135181, 0.031348, 0.288075, 0.711835, 0.000090, 0, 0, 0.825105));
      case "rec2020" ->
          linear(
              color
                  .map(ColorSpaces::decodeRec2020)
                  .times(
                      1.660491, -0.587641, -0.072850, -0.124550, 1.132900, -0.008349, -0.018151,
                      -0.100579, 1.118730));
      case "xyz", "xyz-d65" ->
          linear(
              color.times(
                  3.240970, -1.537383, -0.498611, -0.969244, 1.875968, 0.041555, 0.055630,
                  -0.203977, 1.056972));
      case "xyz-d50" -> xyzD50(color);
      default -> null;
    };
  }

  private static Channels xyzD50(Channels color) {
    return linear(
        color.times(
            3.134136, -1.617386, -0.490662, -0.978795, 1.916254, 0.033443, 0.071955, -0.228977,
            1.405386));
  }

  private static Channels linearP3(Channels color) {
    return linear(
        color.times(
            1.224940, -0.224940, 0, -0.042057, 1.042057, 0, -0.019638, -0.078636, 1.098274));
  }

  private static Channels linear(Channels color) {
    return color.map(
        light -> light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055);
  }

  private static double decode(double channel) {
    double size = Math.abs(channel);
    return Math.copySign(
        size <= 0.04045 ? size / 12.92 : Math.pow((size + 0.055) / 1.055, 2.4), channel);
  }

  private static double decodeRec2020(double channel) {
    double size = Math.abs(channel);
    return Math.copySign(
        size < 0.081243 ? size / 4.5 : Math.pow((size + 0.099297) / 1.099297, 1 / 0.45), channel);
  }

  private static Channels power(Channels color, double gamma) {
    return color.map(channel -> Math.copySign(Math.pow(Math.abs(channel), gamma), channel));
  }
}
