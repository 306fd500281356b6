package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.tree.InputType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the values of number, date and time inputs into numbers in the unit of their step. */
public final class Scale {
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d++(\\.(?!\\z)\\d*+)?|\\.\\d++)([eE][-+]?\\d++)?");
  private static final String YEAR = "(?=\\d{4})0*+(\\d{1,6})";
  private static final String CLOCK = "(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,3})?)?)";
  private static final Pattern DATE = Pattern.compile(YEAR + "-(\\d\\d)-(\\d\\d)");
  private static final Pattern MONTH = Pattern.compile(YEAR + "-(\\d\\d)");
  private static final Pattern WEEK = Pattern.compile(YEAR + "-W(\\d\\d)");
  private static final Pattern TIME = Pattern.compile(CLOCK);
  private static final Pattern DATE_TIME = Pattern.compile(DATE.pattern() + "[T ]" + CLOCK);

  private static final LocalDateTime EPOCH = LocalDateTime.of(1970, 1, 1, 0, 0);
  private static final LocalDateTime FIRST_MONDAY = LocalDateTime.of(1969, 12, 29, 0, 0);

  /** The last moment that JavaScript's dates can hold. */
  private static final LocalDateTime LATEST = LocalDateTime.of(275_760, 9, 13, 0, 0);

  // Chromium's decimals keep 18 digits, and show 15 of a fraction.
  private static final MathContext KEPT = new MathContext(18, RoundingMode.DOWN);
  private static final MathContext SHOWN = new MathContext(15);

  /** Reading a decimal takes time by the square of its length. */
  private static final int LONGEST_READ_EXACTLY = 400;

  private Scale() {}

  /** The number that HTML reads in this text, if any. */
  public static @Nullable BigDecimal number(@Nullable String text) {
    if (text == null || !NUMBER.matcher(text).matches()) {
      return null;
    }
    double rough = Double.parseDouble(text);
    if (Double.isInfinite(rough)) {
      return null;
    }
    return rough == 0 || text.length() > LONGEST_READ_EXACTLY
        ? BigDecimal.valueOf(rough)
        : new BigDecimal(text, KEPT);
  }

  /** The number that the text stands for in an input of this type; null if it is no such value. */
  public static @Nullable BigDecimal parse(InputType type, @Nullable String text) {
    if (text == null || !type.isDateOrTime()) {
      return number(text);
    }
    Matcher parts = shapeOf(type).matcher(text);
    try {
      LocalDateTime start = parts.matches() ? startOf(type, parts) : null;
      if (start == null || start.isAfter(LATEST)) {
        return null;
      }
      return switch (type) {
        case DATE -> BigDecimal.valueOf(EPOCH.until(start, ChronoUnit.DAYS));
        case MONTH -> BigDecimal.valueOf(EPOCH.until(start, ChronoUnit.MONTHS));
        case WEEK -> BigDecimal.valueOf(FIRST_MONDAY.until(start, ChronoUnit.WEEKS));
        default -> BigDecimal.valueOf(start.toInstant(ZoneOffset.UTC).toEpochMilli(), 3);
      };
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  private static Pattern shapeOf(InputType type) {
    return switch (type) {
      case DATE -> DATE;
      case MONTH -> MONTH;
      case WEEK -> WEEK;
      case TIME -> TIME;
      default -> DATE_TIME;
    };
  }

  private static LocalDateTime startOf(InputType type, Matcher parts) {
    if (type == InputType.TIME) {
      return EPOCH.with(LocalTime.parse(parts.group(1)));
    }
    int year = Integer.parseInt(parts.group(1));
    int monthOrWeek = Integer.parseInt(parts.group(2));
    if (type == InputType.WEEK) {
      // The fourth of January is always in the first week.
      LocalDate first = LocalDate.of(year, 1, 4);
      first
          .range(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
          .checkValidValue(monthOrWeek, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
      return first.with(DayOfWeek.MONDAY).plusWeeks(monthOrWeek - 1L).atStartOfDay();
    }
    int day = type == InputType.MONTH ? 1 : Integer.parseInt(parts.group(3));
    return LocalDate.of(year, monthOrWeek, day)
        .atTime(
            type == InputType.DATETIME_LOCAL
                ? LocalTime.parse(parts.group(4))
                : LocalTime.MIDNIGHT);
  }

  /** A number as a field shows it. */
  public static String format(BigDecimal number) {
    BigDecimal shown = (number.scale() > 0 ? number.round(SHOWN) : number).stripTrailingZeros();
    int exponent = shown.precision() - shown.scale() - 1;
    return number.scale() < 0 || exponent < -6 || exponent > 20
        ? shown.toString().replace('E', 'e')
        : shown.toPlainString();
  }
}
