package dev.hookline.test.dom.internal.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** HTML's rules for turning what an input was given into its value. */
public final class InputValues {
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

  private InputValues() {}

  /** The number that HTML reads in this text, if any. */
  public static @Nullable BigDecimal number(@Nullable String text) {
    return text != null && NUMBER.matcher(text).matches() ? new BigDecimal(text) : null;
  }

  static String sanitize(LiveElement input, String text) {
    return switch (input.inputType()) {
      case TEXT, SEARCH, TEL, PASSWORD -> oneLine(text);
      case URL, EMAIL -> oneLine(text).trim();
      case NUMBER -> typedNumber(text);
      case RANGE -> inRange(input, number(text));
      case COLOR -> COLOR.matcher(text).matches() ? text.toLowerCase(Locale.ROOT) : "#000000";
      default -> text;
    };
  }

  private static String oneLine(String text) {
    return text.replace("\n", "").replace("\r", "");
  }

  /** Chromium reads "1.", on the way to "1.5", as 1. */
  private static String typedNumber(String text) {
    String digits = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    return number(digits) == null ? "" : digits;
  }

  private static String inRange(LiveElement input, @Nullable BigDecimal given) {
    BigDecimal min = Objects.requireNonNullElse(number(input.attribute("min")), BigDecimal.ZERO);
    BigDecimal max =
        Objects.requireNonNullElse(number(input.attribute("max")), BigDecimal.valueOf(100))
            .max(min);
    BigDecimal value =
        given == null ? min.add(max).divide(BigDecimal.valueOf(2)) : given.max(min).min(max);
    BigDecimal step = step(input);
    if (step != null) {
      BigDecimal steps = value.subtract(min).divide(step, 0, RoundingMode.HALF_UP);
      BigDecimal nearest = min.add(steps.multiply(step));
      value = nearest.compareTo(max) > 0 ? nearest.subtract(step) : nearest;
    }
    return value.stripTrailingZeros().toPlainString();
  }

  /** The step of a number or range input, or null if any value will do. */
  public static @Nullable BigDecimal step(LiveElement input) {
    if (input.attributeIs("step", "any")) {
      return null;
    }
    BigDecimal step = number(input.attribute("step"));
    return step == null || step.signum() <= 0 ? BigDecimal.ONE : step;
  }
}
