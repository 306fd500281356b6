package dev.hookline.test.dom.internal.forms;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a CSS colour as a colour input does, which drops its opacity and takes no {@code calc()}.
 */
final class CssColors {
  private static final String BLACK = "#000000";
  private static final String NUMBER = "[-+]?(?:\\d*+\\.)?\\d++(?:e[-+]?\\d++)?";
  private static final Pattern AMOUNT = Pattern.compile("(" + NUMBER + ")(%|deg|grad|rad|turn|)");
  private static final Pattern FUNCTION = Pattern.compile("([a-z]++)\\(([^()]*+)\\)?");
  private static final Pattern WITH_COMMAS =
      Pattern.compile(
          "([^,\\s]++)\\s*+,\\s*+([^,\\s]++)\\s*+,\\s*+([^,\\s]++)(?:\\s*+,\\s*+(\\S++))?");
  private static final Pattern WITH_SPACES =
      Pattern.compile("(\\S++)\\s++(\\S++)\\s++([^/\\s]++)(?:\\s*+/\\s*+(\\S++))?");
  private static final Properties NAMED = readNames();

  private CssColors() {}

  /** The colour as {@code #rrggbb}; black if the text is none. */
  static String toHex(String given) {
    String lower = given.toLowerCase(Locale.ROOT);
    String text = lower.trim();
    if (text.matches("#\\p{XDigit}{6}(\\p{XDigit}{2})?")) {
      return text.substring(0, BLACK.length());
    }
    if (text.matches("#\\p{XDigit}{3,4}")) {
      return text.substring(0, 4).replaceAll("\\w", "$0$0");
    }
    Matcher function = FUNCTION.matcher(text);
    if (!function.matches()) {
      // Chromium allows no space around a name.
      return NAMED.getProperty(lower, BLACK);
    }
    Channels color = call(function.group(1), function.group(2).trim());
    return color == null ? BLACK : color.toHex();
  }

  private static @Nullable Channels call(String function, String arguments) {
    String[] spaceAndRest = arguments.split("\\s+", 2);
    boolean namesSpace = function.equals("color") && spaceAndRest.length == 2;
    boolean commas = arguments.contains(",");
    Matcher parts =
        (commas ? WITH_COMMAS : WITH_SPACES).matcher(namesSpace ? spaceAndRest[1] : arguments);
    if (!parts.matches() || (parts.group(4) != null && Double.isNaN(amount(parts.group(4), 1)))) {
      return null;
    }
    String a = parts.group(1);
    String b = parts.group(2);
    String c = parts.group(3);
    if (commas && (arguments.contains("none") || !allowsCommas(function, List.of(a, b, c)))) {
      return null;
    }
    Channels color =
        switch (function) {
          case "rgb", "rgba" ->
              new Channels(amount(a, 255), amount(b, 255), amount(c, 255)).map(x -> x / 255);
          case "hsl", "hsla" -> ColorSpaces.hsl(degrees(a), share(b), share(c));
          case "hwb" -> ColorSpaces.hwb(degrees(a), share(b), share(c));
          case "lab" ->
              ColorSpaces.lab(new Channels(amount(a, 100), amount(b, 125), amount(c, 125)));
          case "lch" -> ColorSpaces.lab(Channels.polar(amount(a, 100), amount(b, 150), degrees(c)));
          case "oklab" ->
              ColorSpaces.oklab(new Channels(amount(a, 1), amount(b, 0.4), amount(c, 0.4)));
          case "oklch" ->
              ColorSpaces.oklab(Channels.polar(amount(a, 1), amount(b, 0.4), degrees(c)));
          case "color" ->
              ColorSpaces.named(
                  spaceAndRest[0], new Channels(amount(a, 1), amount(b, 1), amount(c, 1)));
          default -> null;
        };
    return color == null || Double.isNaN(color.x() + color.y() + color.z()) ? null : color;
  }

  /** The older syntax is strict about percentages. */
  private static boolean allowsCommas(String function, List<String> channels) {
    long percentages = channels.stream().filter(channel -> channel.endsWith("%")).count();
    return function.startsWith("rgb")
        ? percentages % 3 == 0
        : function.startsWith("hsl") && percentages == 2;
  }

  private static double share(String text) {
    return Math.max(0, Math.min(1, amount(text, 100) / 100));
  }

  /** A number, or a percentage of {@code whole}; NaN for anything else. */
  private static double amount(String text, double whole) {
    Matcher amount = AMOUNT.matcher(text.equals("none") ? "0" : text);
    if (!amount.matches()) {
      return Double.NaN;
    }
    double number = Double.parseDouble(amount.group(1));
    return switch (amount.group(2)) {
      case "" -> number;
      case "%" -> number * whole / 100;
      default -> Double.NaN;
    };
  }

  /** An angle; NaN for anything else. */
  private static double degrees(String text) {
    Matcher amount = AMOUNT.matcher(text.equals("none") ? "0" : text);
    if (!amount.matches()) {
      return Double.NaN;
    }
    double number = Double.parseDouble(amount.group(1));
    return switch (amount.group(2)) {
      case "", "deg" -> number;
      case "grad" -> number * 0.9;
      case "rad" -> Math.toDegrees(number);
      case "turn" -> number * 360;
      default -> Double.NaN;
    };
  }

  private static Properties readNames() {
    try (InputStream table = CssColors.class.getResourceAsStream("colors.txt")) {
      Properties names = new Properties();
      names.load(new InputStreamReader(Objects.requireNonNull(table), US_ASCII));
      return names;
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
