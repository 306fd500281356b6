package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.forms.Bounds;
import dev.hookline.test.dom.internal.forms.Scale;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.internal.explore.Weights;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Values for the inputs that are set with a picker or a slider. */
final class Picks {
  private static final List<Double> FRACTIONS = List.of(0.0, 1.0, 0.5, 0.25, 0.75, 0.01, 0.99);

  private Picks() {}

  static String of(TreeElement input, Survey survey, boolean ordinary, RandomGenerator random) {
    if (input.is(InputType.RANGE)) {
      return Scale.format(Bounds.of(input).at(Weights.any(FRACTIONS, random)));
    }
    List<String> values = new ArrayList<>(samples(input.inputType()));
    if (input.is(InputType.COLOR)) {
      return Weights.any(values, random);
    }
    for (String limit : List.of("min", "max")) {
      if (Scale.parse(input.inputType(), input.attribute(limit)) != null) {
        values.add(input.attributeOrEmpty(limit));
      }
    }
    values.addAll(nearOthers(input, survey));
    List<String> allowed = values.stream().filter(value -> isInBounds(input, value)).toList();
    values.add("");
    return Weights.any(ordinary && !allowed.isEmpty() ? allowed : values, random);
  }

  /** The values of the page's inputs of this type, and for dates the days before and after. */
  private static List<String> nearOthers(TreeElement input, Survey survey) {
    List<String> values = new ArrayList<>();
    for (Control other : survey.controls()) {
      if (other.element().is(input.inputType()) && !other.value().isEmpty()) {
        values.add(other.value());
        if (input.is(InputType.DATE) && other.value().matches("[12].{9}")) {
          LocalDate date = LocalDate.parse(other.value());
          Stream.of(-1, 1, 7, 40).forEach(days -> values.add(date.plusDays(days).toString()));
        }
      }
    }
    return values;
  }

  private static boolean isInBounds(TreeElement input, String value) {
    Bounds bounds = Bounds.of(input);
    BigDecimal number = Objects.requireNonNull(Scale.parse(input.inputType(), value));
    return !bounds.isBelow(number) && !bounds.isAbove(number);
  }

  /** Two neighbours, the ends of months and years, and the day on which a test's clock starts. */
  private static List<String> samples(InputType type) {
    return switch (type) {
      case COLOR -> List.of("#ff8800", "#000000", "#ffffff");
      case MONTH -> List.of("2024-06", "2024-12", "2025-01", "1999-12");
      case WEEK -> List.of("2024-W20", "2020-W53", "2025-W01");
      case TIME -> List.of("09:30", "18:30", "00:00", "12:00", "23:59");
      case DATETIME_LOCAL -> List.of("2024-06-15T09:30", "2024-02-29T00:00", "2024-12-31T23:59");
      default ->
          List.of(
              "2024-06-15 2024-06-16 2024-01-31 2024-02-29 2024-12-31 2025-01-01 2000-01-01 1980-03-09"
                  .split(" "));
    };
  }
}
