package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.tree.InputType;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the values of number, date and time inputs into numbers in the unit of their step. */
public final class Scale {
  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d+(\\.\\d+)?|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final String YEAR = "(?!0000)\\d{4}";
  private static final String CLOCK = "\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,3})?)?";
  private static final Map<InputType, Pattern> SHAPES =
      Map.of(
          InputType.DATE, Pattern.compile(YEAR + "-\\d\\d-\\d\\d"),
          InputType.MONTH, Pattern.compile(YEAR + "-\\d\\d"),
          InputType.WEEK, Pattern.compile(YEAR + "-W\\d\\d"),
          InputType.TIME, Pattern.compile(CLOCK),
          InputType.DATETIME_LOCAL, Pattern.compile(YEAR + "-\\d\\d-\\d\\d[T ]" + CLOCK));
  private static final LocalDate FIRST_MONDAY = LocalDate.of(1969, 12, 29);

  private Scale() {}

  /** The number that HTML reads in this text, if any. */
  public static @Nullable BigDecimal number(@Nullable String text) {
    return parse(InputType.NUMBER, text);
  }

  /** The number that the text stands for in an input of this type; null if it is no such value. */
  public static @Nullable BigDecimal parse(InputType type, @Nullable String text) {
    if (text == null || !SHAPES.getOrDefault(type, NUMBER).matcher(text).matches()) {
      return null;
    }
    try {
      return switch (type) {
        case DATE -> BigDecimal.valueOf(LocalDate.parse(text).toEpochDay());
        case MONTH ->
            BigDecimal.valueOf(
                YearMonth.of(1970, 1).until(YearMonth.parse(text), ChronoUnit.MONTHS));
        case WEEK ->
            BigDecimal.valueOf(
                FIRST_MONDAY.until(
                    LocalDate.parse(text + "-1", DateTimeFormatter.ISO_WEEK_DATE),
                    ChronoUnit.WEEKS));
        case TIME -> BigDecimal.valueOf(LocalTime.parse(text).toNanoOfDay(), 9);
        case DATETIME_LOCAL ->
            BigDecimal.valueOf(
                LocalDateTime.parse(text.replace(' ', 'T'))
                    .toInstant(ZoneOffset.UTC)
                    .toEpochMilli(),
                3);
        default -> new BigDecimal(text);
      };
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  /** A number as a field shows it. */
  public static String format(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
