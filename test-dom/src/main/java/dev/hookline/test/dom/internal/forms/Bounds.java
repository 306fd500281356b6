package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values that a number, range, date or time input allows, on its {@link Scale}.
 *
 * @param step null if any value will do
 * @param base a value that lies on a step
 * @param tolerant whether a value may miss a step by a rounding error
 */
public record Bounds(
    @Nullable BigDecimal min,
    @Nullable BigDecimal max,
    @Nullable BigDecimal step,
    BigDecimal base,
    boolean tolerant) {
  /** A value this close to a step, as a share of the step, is on it: a float's precision. */
  private static final BigDecimal TOLERANCE = new BigDecimal("0.5").pow(24);

  /** Beyond this many steps a double cannot tell one from the next. */
  private static final BigDecimal MOST_STEPS = BigDecimal.valueOf(1L << 53);

  public static Bounds of(TreeElement input) {
    InputType type = input.inputType();
    BigDecimal min = Scale.parse(type, input.attribute("min"));
    BigDecimal max = Scale.parse(type, input.attribute("max"));
    BigDecimal base =
        min != null
            ? min
            : Objects.requireNonNullElse(
                Scale.parse(type, input.attribute("value")), BigDecimal.ZERO);
    if (type == InputType.RANGE) {
      min = Objects.requireNonNullElse(min, BigDecimal.ZERO);
      max = Objects.requireNonNullElse(max, BigDecimal.valueOf(100)).max(min);
    }
    return new Bounds(min, max, stepOf(input), base, !type.isDateOrTime());
  }

  private static @Nullable BigDecimal stepOf(TreeElement input) {
    if (input.attributeIs("step", "any")) {
      return null;
    }
    InputType type = input.inputType();
    boolean inSeconds = type == InputType.TIME || type == InputType.DATETIME_LOCAL;
    BigDecimal step = Scale.number(input.attribute("step"));
    if (step == null || step.signum() <= 0) {
      return BigDecimal.valueOf(inSeconds ? 60 : 1);
    }
    // Times step by whole milliseconds, and dates by whole days, weeks or months.
    int places = inSeconds ? 3 : 0;
    return type.isDateOrTime()
        ? step.setScale(places, RoundingMode.HALF_UP).max(BigDecimal.valueOf(1, places))
        : step;
  }

  boolean isReversed() {
    return max != null && isBelow(max);
  }

  public boolean isBelow(BigDecimal value) {
    return min != null && value.compareTo(min) < 0;
  }

  public boolean isAbove(BigDecimal value) {
    return max != null && value.compareTo(max) > 0;
  }

  /** The value on a step that lies next to this one. */
  public BigDecimal round(BigDecimal value, RoundingMode mode) {
    if (step == null) {
      return value;
    }
    RoundingMode toStep = isOnStep(value) ? RoundingMode.HALF_UP : mode;
    return base.add(value.subtract(base).divide(step, 0, toStep).multiply(step));
  }

  public boolean isOnStep(BigDecimal value) {
    BigDecimal distance = value.subtract(base).abs();
    if (step == null || distance.compareTo(step.multiply(MOST_STEPS)) > 0) {
      return true;
    }
    BigDecimal past = distance.remainder(step);
    BigDecimal miss = past.min(step.subtract(past));
    return miss.compareTo(tolerant ? step.multiply(TOLERANCE) : BigDecimal.ZERO) <= 0;
  }

  /** The allowed value nearest to this one, which is off the steps only if none is in bounds. */
  public BigDecimal nearest(BigDecimal value) {
    BigDecimal rounded =
        round(value, value.compareTo(base) < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP);
    if (max != null && isAbove(rounded)) {
      rounded = round(max, RoundingMode.FLOOR);
    }
    if (min != null && isBelow(rounded)) {
      rounded = round(min, RoundingMode.CEILING);
    }
    return min != null && max != null && isAbove(rounded) ? value.min(max).max(min) : rounded;
  }

  /** The distance from end to end of a range input. */
  public BigDecimal span() {
    return Objects.requireNonNull(max).subtract(min);
  }

  /** Where a range input's thumb is at this fraction of its track. */
  public BigDecimal at(double fraction) {
    return nearest(span().multiply(BigDecimal.valueOf(fraction)).add(min));
  }
}
