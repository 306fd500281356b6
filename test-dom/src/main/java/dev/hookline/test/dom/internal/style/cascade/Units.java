package dev.hookline.test.dom.internal.style.cascade;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What CSS's units come to. There are no fonts, so their measures are those of a typical one.
 *
 * @param em the font size in pixels
 * @param rem that of the root element
 */
record Units(Viewport viewport, double em, double rem) {
  static final double DEFAULT_FONT_SIZE = 16;

  private static final Pattern AMOUNT =
      Pattern.compile("([+-]?(?:\\d*+\\.)?\\d++(?:e[+-]?\\d++)?)([a-z]*)");

  /** Reads a number and its unit, if it has one. Null if that unit is unknown. */
  @Nullable Quantity read(String text) {
    Matcher parts = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
    Quantity one = parts.matches() ? one(parts.group(2)) : null;
    return one == null ? null : one.times(Quantity.number(Double.parseDouble(parts.group(1))));
  }

  private @Nullable Quantity one(String unit) {
    return switch (unit) {
      case "" -> Quantity.number(1);
      case "x", "dppx" -> Quantity.dotsPerPixel(1);
      case "dpi" -> Quantity.dotsPerPixel(1.0 / 96);
      case "dpcm" -> Quantity.dotsPerPixel(2.54 / 96);
      case "rad" -> Quantity.radians(1);
      case "deg" -> Quantity.radians(Math.PI / 180);
      case "grad" -> Quantity.radians(Math.PI / 200);
      case "turn" -> Quantity.radians(2 * Math.PI);
      default -> {
        double pixels = pixelsIn(unit);
        yield Double.isNaN(pixels) ? null : Quantity.pixels(pixels);
      }
    };
  }

  private double pixelsIn(String unit) {
    // The small, large and dynamic viewports are all the same, and stand in for a container.
    return switch (unit.replaceFirst("^([sld]v|cq)", "v")) {
      case "px" -> 1;
      case "in" -> 96;
      case "cm" -> 96 / 2.54;
      case "mm" -> 96 / 25.4;
      case "q" -> 96 / 101.6;
      case "pt" -> 96.0 / 72;
      case "pc" -> 16;
      case "em", "ic" -> em;
      case "rem", "ric" -> rem;
      case "ex", "ch" -> em / 2;
      case "rex", "rch" -> rem / 2;
      case "cap" -> em * 0.7;
      case "rcap" -> rem * 0.7;
      case "lh" -> em * 1.125;
      case "rlh" -> rem * 1.125;
      case "vw", "vi" -> viewport.width() / 100.0;
      case "vh", "vb" -> viewport.height() / 100.0;
      case "vmin" -> Math.min(viewport.width(), viewport.height()) / 100.0;
      case "vmax" -> Math.max(viewport.width(), viewport.height()) / 100.0;
      default -> Double.NaN;
    };
  }
}
