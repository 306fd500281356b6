package dev.hookline.internal.tokens;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the names of fonts and of weights as CSS needs them. */
final class Fonts {
  private static final Pattern WORD = Pattern.compile("-?[\\p{L}_][\\p{L}\\p{N}_-]*+");
  private static final Pattern WORDS = Pattern.compile("(?:" + WORD + "\\s*+)++");
  private static final Pattern CSS = Pattern.compile("[\"'$\\\\]|var\\(");
  private static final Pattern WEIGHT_NAME = Pattern.compile("[\\p{L} _-]+");

  private Fonts() {}

  /** One name, or several with commas. What is CSS already stays as typed. */
  static String families(String text) {
    String[] names = text.split(",", -1);
    return CSS.matcher(text).find()
            || Arrays.stream(names).allMatch(name -> WORDS.matcher(name.strip()).matches())
        ? text
        : Arrays.stream(names).map(name -> family(name.strip())).collect(Collectors.joining(", "));
  }

  /** One name. A single word has no quotes, since it may be a keyword such as {@code serif}. */
  static String family(String name) {
    if (WORD.matcher(name).matches()
        || name.startsWith("\"")
        || name.startsWith("'")
        || name.startsWith("var(")) {
      return name;
    }
    return name.contains(",")
        ? families(name)
        : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** Null for a name that stands for no weight. */
  static @Nullable String weight(String text) {
    if (!WEIGHT_NAME.matcher(text).matches()) {
      return text;
    }
    return switch (text.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "")) {
      case "thin", "hairline" -> "100";
      case "extralight", "ultralight" -> "200";
      case "light" -> "300";
      case "regular", "book" -> "400";
      case "medium" -> "500";
      case "semibold", "demibold" -> "600";
      case "extrabold", "ultrabold" -> "800";
      case "black", "heavy" -> "900";
      case "extrablack", "ultrablack" -> "950";
      case "normal", "bold", "lighter", "bolder" -> text;
      case "inherit", "initial", "unset", "revert", "revertlayer" -> text;
      default -> null;
    };
  }
}
