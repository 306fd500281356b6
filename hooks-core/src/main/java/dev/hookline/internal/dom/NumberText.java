package dev.hookline.internal.dom;

import java.math.BigDecimal;

/** Compares and writes the text of a number input. */
final class NumberText {
  private NumberText() {}

  /** Whether a number input's value, which is empty or a valid number, stands for this number. */
  static boolean means(String value, Number number) {
    if (value.isEmpty()) {
      return false;
    }
    // These two stand for every text that rounds to them.
    if (number instanceof Double) {
      return Double.parseDouble(value) == number.doubleValue();
    }
    if (number instanceof Float) {
      return Float.parseFloat(value) == number.floatValue();
    }
    return same(value, number.toString());
  }

  /** Whether both texts are numbers, and equal. */
  static boolean same(String one, String other) {
    try {
      return new BigDecimal(one).compareTo(new BigDecimal(other)) == 0;
    } catch (NumberFormatException notANumber) {
      return false;
    }
  }

  /**
   * Writes a double or a float as JavaScript does, so 2.0 is "2". One that is not finite is empty.
   */
  static String of(Number number) {
    if (!(number instanceof Double || number instanceof Float)) {
      return number.toString();
    }
    if (!Double.isFinite(number.doubleValue())) {
      return "";
    }
    BigDecimal digits = new BigDecimal(number.toString()).stripTrailingZeros();
    int exponent = digits.precision() - digits.scale() - 1;
    return exponent < -6 || exponent > 20
        ? digits.toString().replace('E', 'e')
        : digits.toPlainString();
  }
}
