package dev.hookline.element;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Collectors;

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

  static String keyword(Enum<?> constant) {
    return kebabCase(constant.name()).replace('_', '-');
  }

  static <E extends Enum<E>> E constant(Class<E> type, String text) {
    for (E constant : type.getEnumConstants()) {
      if (keyword(constant).equalsIgnoreCase(text.strip()) || constant.name().equals(text)) {
        return constant;
      }
    }
    throw new IllegalArgumentException(type.getSimpleName() + " has no such constant.");
  }

  static String choices(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(PropText::keyword)
        .collect(Collectors.joining(", ", "one of ", ""));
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
