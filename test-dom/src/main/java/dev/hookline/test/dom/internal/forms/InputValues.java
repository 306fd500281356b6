package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** HTML's rules for turning what an input was given into its value. */
final class InputValues {
  private static final String SPACES = " \t\n\f\r";

  private InputValues() {}

  static String sanitize(TreeElement input, String text) {
    FormControl control = FormControl.of(input);
    boolean typed = control.wasLastSetByUser();
    InputType type = input.inputType();
    return switch (type) {
      case TEXT, SEARCH, TEL, PASSWORD -> oneLine(text);
      case URL -> typed ? text : trim(oneLine(text));
      // Chromium leaves the domain of an address that a script sets as it is.
      case EMAIL -> addresses(input, oneLine(text), typed || !control.hasOwnValue());
      case NUMBER -> validNumber(typed ? tidyNumber(text) : text);
      case RANGE -> inRange(Bounds.of(input), Scale.number(text));
      case COLOR -> CssColors.toHex(text);
      case DATE, MONTH, WEEK, TIME -> Scale.parse(type, text) == null ? "" : text;
      case DATETIME_LOCAL -> Scale.parse(type, text) == null ? "" : shortestDateTime(text);
      case FILE ->
          control.files().isEmpty() ? "" : "C:\\fakepath\\" + control.files().get(0).name();
      default -> text;
    };
  }

  /** The text with a line feed for each kind of line break. */
  static String withLineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String oneLine(String text) {
    return text.replace("\n", "").replace("\r", "");
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && SPACES.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (start < end && SPACES.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }

  private static String addresses(TreeElement input, String text, boolean toAscii) {
    return (input.has("multiple") ? Stream.of(text.split(",", -1)) : Stream.of(text))
        .map(InputValues::trim)
        .map(address -> toAscii ? EmailAddresses.toAscii(address) : address)
        .collect(Collectors.joining(","));
  }

  /** Chromium reads a typed "1.", on the way to "1.5", as 1, and drops a plus sign. */
  private static String tidyNumber(String text) {
    String digits = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    return digits.startsWith("+") ? digits.substring(1) : digits;
  }

  private static String validNumber(String text) {
    return Scale.number(text) == null ? "" : text;
  }

  private static String inRange(Bounds bounds, @Nullable BigDecimal given) {
    return Scale.format(given == null ? bounds.at(0.5) : bounds.nearest(given));
  }

  private static String shortestDateTime(String text) {
    return text.replace(' ', 'T')
        .replaceFirst("^0+(?=\\d{4})", "")
        .replaceFirst("\\.0+$|(\\.\\d*[1-9])0+$", "$1")
        .replaceFirst("(:\\d\\d):00$", "$1");
  }
}
