package dev.hookline.internal.tokens;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a colour that is given as an object. */
final class Colors {
  private static final Pattern HEX = Pattern.compile("#\\p{XDigit}{6}");

  private final TokenValues values;

  Colors(TokenValues values) {
    this.values = values;
  }

  static boolean describes(TokenEntry value) {
    return value.has("colorSpace", "components")
        || Stream.of("r", "g", "b").allMatch(value::has)
        || Stream.of("h", "s", "l").allMatch(value::has);
  }

  static String withAlpha(String color, String alpha) {
    return "rgb(from " + color + " r g b / " + alpha + ")";
  }

  String css(TokenEntry color) {
    if (color.has("colorSpace", "components")) {
      return inSpace(color);
    }
    return color.has("r") ? rgb(color) : hsl(color);
  }

  private String inSpace(TokenEntry color) {
    values.requireOnly(color, "colorSpace", "components", "alpha", "hex");
    TokenEntry spaceEntry = values.required(color, "colorSpace");
    String space = values.text(spaceEntry);
    TokenEntry list = values.literal(values.required(color, "components"));
    if (!list.isList() || list.children().size() != 3) {
      throw values.error(list, "no list of three components", "Write them as [1, 0.5, 0].");
    }
    List<String> parts =
        list.children().stream()
            .map(part -> values.text(part).equals("none") ? "none" : values.number(part))
            .toList();
    String alpha = alpha(color.child("alpha"));
    if (space.equals("srgb")) {
      if (parts.stream().anyMatch(part -> !part.equals("none") && Double.parseDouble(part) >= 2)) {
        throw values.error(list, "a component above 1", "Divide each one by 255.");
      }
      if (alpha.isEmpty() && agrees(color.textOf("hex"), parts)) {
        return color.textOf("hex");
      }
    }
    String components = String.join(" ", parts) + alpha;
    return switch (space) {
      case "hsl", "hwb" -> withPercentages(space, parts, alpha);
      case "lab", "lch", "oklab", "oklch" -> space + "(" + components + ")";
      case "srgb",
          "srgb-linear",
          "display-p3",
          "a98-rgb",
          "prophoto-rgb",
          "rec2020",
          "xyz-d65",
          "xyz-d50" ->
          "color(" + space + " " + components + ")";
      default ->
          throw values.error(
              spaceEntry,
              "the unknown colorSpace \"" + space + '"',
              "Write one of CSS's, such as srgb, hsl, oklch or display-p3.");
    };
  }

  /** The hex form is only a fallback, so it is used only where it is the same colour. */
  private static boolean agrees(String hex, List<String> parts) {
    return HEX.matcher(hex).matches()
        && !parts.contains("none")
        && IntStream.range(0, 3)
            .allMatch(
                i ->
                    Math.abs(
                            Integer.parseInt(hex, 1 + 2 * i, 3 + 2 * i, 16)
                                - 255 * Double.parseDouble(parts.get(i)))
                        < 1);
  }

  private String rgb(TokenEntry color) {
    List<String> parts = channels(color, "r", "g", "b");
    requireNoFractions(color, parts, "Write r, g and b from 0 to 255.");
    return "rgb(" + String.join(" ", parts) + alpha(color.child("a")) + ")";
  }

  private String hsl(TokenEntry color) {
    List<String> parts = channels(color, "h", "s", "l");
    requireNoFractions(color, parts.subList(1, 3), "Write s and l from 0 to 100.");
    return withPercentages("hsl", parts, alpha(color.child("a")));
  }

  private List<String> channels(TokenEntry color, String first, String second, String third) {
    values.requireOnly(color, first, second, third, "a");
    return Stream.of(first, second, third)
        .map(key -> values.number(values.required(color, key)))
        .toList();
  }

  /** Tools differ on the scale of such numbers. */
  private void requireNoFractions(TokenEntry color, List<String> parts, String fix) {
    double highest = parts.stream().mapToDouble(Double::parseDouble).max().orElse(0);
    if (highest > 0 && highest <= 1) {
      throw values.error(color, "channels that may be on a scale from 0 to 1", fix);
    }
  }

  private static String withPercentages(String function, List<String> parts, String alpha) {
    return "%s(%s %s %s%s)"
        .formatted(function, parts.get(0), percent(parts.get(1)), percent(parts.get(2)), alpha);
  }

  private static String percent(String part) {
    return part.equals("none") ? part : part + "%";
  }

  private String alpha(@Nullable TokenEntry entry) {
    if (entry == null) {
      return "";
    }
    String alpha = values.number(entry);
    double amount = Double.parseDouble(alpha);
    if (amount < 0 || amount > 1) {
      throw values.error(entry, "the alpha " + alpha, "Write a number from 0 to 1.");
    }
    return amount == 1 ? "" : " / " + alpha;
  }
}
