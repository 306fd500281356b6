package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** HTML's rules for turning what an input was given into its value. */
final class InputValues {
  private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

  private InputValues() {}

  static String sanitize(TreeElement input, String text) {
    InputType type = input.inputType();
    return switch (type) {
      case TEXT, SEARCH, TEL, PASSWORD -> oneLine(text);
      case URL -> FormControl.of(input).wasLastSetByUser() ? text : oneLine(text).trim();
      case EMAIL ->
          input.has("multiple")
              ? Stream.of(oneLine(text).split(",", -1))
                  .map(String::trim)
                  .collect(Collectors.joining(","))
              : oneLine(text).trim();
      case NUMBER -> typedNumber(text);
      case RANGE -> inRange(Bounds.of(input), Scale.number(text));
      case COLOR -> COLOR.matcher(text).matches() ? text.toLowerCase(Locale.ROOT) : "#000000";
      case DATE, MONTH, WEEK, TIME, DATETIME_LOCAL ->
          Scale.parse(type, text) == null ? "" : text.replace(' ', 'T');
      case FILE ->
          FormControl.of(input).files().isEmpty()
              ? ""
              : "C:\\fakepath\\" + FormControl.of(input).files().get(0).name();
      default -> text;
    };
  }

  private static String oneLine(String text) {
    return text.replace("\n", "").replace("\r", "");
  }

  /** Chromium reads "1.", on the way to "1.5", as 1, and drops a plus sign. */
  private static String typedNumber(String text) {
    String digits = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    digits = digits.startsWith("+") ? digits.substring(1) : digits;
    return Scale.number(digits) == null ? "" : digits;
  }

  private static String inRange(Bounds bounds, @Nullable BigDecimal given) {
    return Scale.format(given == null ? bounds.at(0.5) : bounds.nearest(given));
  }
}
