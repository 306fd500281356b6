package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.forms.Scale;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Texts that code often fails to expect. */
final class OddTexts {
  // Both lists start with the values that trip up the most code.
  static final List<String> NUMBERS =
      List.of(
          "0",
          "-1",
          "99999999999",
          "2.5",
          "1",
          "007",
          "0.1",
          "0.005",
          "1000",
          "2147483647",
          "9".repeat(20),
          "1e3",
          "-");

  static final List<String> WORDS =
      List.of(
          "x".repeat(300),
          "  Ada ",
          "日本語",
          "<b>&\"'",
          "",
          // Wherever a text is cut, one of these two has half of a pair there.
          "🐟".repeat(160),
          "q" + "🐟".repeat(160),
          " ",
          "(*[\\",
          "q",
          "q,z;",
          "50% $1",
          "q/z?#",
          "Ada  King Noel",
          "Éßİ",
          "O'Neil-Day",
          "kelp ".repeat(220),
          "ADA",
          "null",
          "NaN",
          "1,5",
          "٤٢",
          "Привет",
          "שלום",
          "Zoe\u0308",
          "🎣🐟",
          "q:z=|",
          "q.z@",
          "{q}");

  private static final int LONGEST_TWISTED = 100;

  private OddTexts() {}

  /** Texts that are so like this one that they may pass for it, or pass the checks that it does. */
  static List<String> twistsOf(String text) {
    if (text.length() > LONGEST_TWISTED) {
      return List.of(text);
    }
    return List.of(
        text.toUpperCase(Locale.ROOT),
        text.toLowerCase(Locale.ROOT),
        " " + text,
        text + " ",
        "é" + text,
        "0" + text,
        "q+" + text,
        text + text);
  }

  /** The values at each of the field's limits, and just beyond. */
  static List<String> limitsOf(TreeElement field) {
    List<String> values = new ArrayList<>();
    for (String limit : List.of("min", "max")) {
      BigDecimal number = Scale.number(field.attribute(limit));
      if (number != null) {
        values.addAll(around(number));
      }
    }
    for (String limit : List.of("minlength", "maxlength")) {
      int length = field.intAttribute(limit, 0);
      if (length > 0 && length <= 10_000) {
        values.addAll(List.of("x".repeat(length - 1), "x".repeat(length)));
      }
    }
    return values;
  }

  static List<String> around(BigDecimal number) {
    return Stream.of(number, number.subtract(BigDecimal.ONE), number.add(BigDecimal.ONE))
        .map(Scale::format)
        .toList();
  }
}
