package dev.hookline.element;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How names, numbers and constants are written in attributes. */
final class PropText {
  private PropText() {}

  static String kebabCase(String name) {
    StringBuilder kebab = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (i > 0 && Character.isUpperCase(c) && startsWord(name, i)) {
        kebab.append('-');
      }
      kebab.append(Character.toLowerCase(c));
    }
    return kebab.toString();
  }

  /** Stricter than {@code Double.valueOf}, which also reads "1f" and "0x1p3". */
  static Double number(String text) {
    return switch (text) {
      case "NaN", "Infinity", "-Infinity", "-0.0" -> Double.valueOf(text);
      default -> new BigDecimal(text).doubleValue();
    };
  }

  static boolean flag(String text) {
    return !text.strip().equalsIgnoreCase("false");
  }

  /** The constant's keyword or, if that would read as another constant, its name. */
  static String print(Enum<?> constant) {
    String keyword = keyword(constant);
    return constant(constant.getDeclaringClass(), keyword).equals(constant)
        ? keyword
        : constant.name();
  }

  private static String keyword(Enum<?> constant) {
    return kebabCase(constant.name()).replace('_', '-');
  }

  static <E extends Enum<?>> E constant(Class<E> type, String text) {
    E[] constants = type.getEnumConstants();
    return Stream.concat(
            Arrays.stream(constants).filter(constant -> constant.name().equals(text)),
            Arrays.stream(constants)
                .filter(constant -> keyword(constant).equalsIgnoreCase(text.strip())))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    type.getSimpleName() + " has no constant \"" + text + "\"."));
  }

  static String choices(Class<?> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> print((Enum<?>) constant))
        .collect(Collectors.joining(", ", "one of ", ""));
  }

  /** What the items of a list or a map must be, for the message about bad text. */
  static String itemsOf(Class<?> type) {
    return type.getSimpleName() + (type.isEnum() ? ", each " + choices(type) : "");
  }

  /** As the U and the P do in "baseURLPath". */
  private static boolean startsWord(String name, int at) {
    char before = name.charAt(at - 1);
    return Character.isLowerCase(before)
        || Character.isDigit(before)
        || (Character.isUpperCase(before)
            && at + 1 < name.length()
            && Character.isLowerCase(name.charAt(at + 1)));
  }
}
