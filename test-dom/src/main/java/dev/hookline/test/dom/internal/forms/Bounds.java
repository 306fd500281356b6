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
 */
public record Bounds(
    @Nullable BigDecimal min,
    @Nullable BigDecimal max,
    @Nullable BigDecimal step,
    BigDecimal base) {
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
    BigDecimal step = Scale.number(input.attribute("step"));
    if (step == null || step.signum() <= 0) {
      step =
          BigDecimal.valueOf(type == InputType.TIME || type == InputType.DATETIME_LOCAL ? 60 : 1);
    }
    return new Bounds(min, max, input.attributeIs("step", "any") ? null : step, base);
  }

  public boolean isBelow(BigDecimal value) {
    return min != null && value.compareTo(min) < 0;
  }

  public boolean isAbove(BigDecimal value) {
    return max != null && value.compareTo(max) > 0;
  }

  /** The value on a step that lies next to this one. */
  public BigDecimal round(BigDecimal value, RoundingMode mode) {
    return step == null
        ? value
        : base.add(value.subtract(base).divide(step, 0, mode).multiply(step));
  }

  public boolean isOnStep(BigDecimal value) {
    return round(value, RoundingMode.FLOOR).compareTo(value) == 0;
  }

  /** The allowed value nearest to this one. */
  public BigDecimal nearest(BigDecimal value) {
    BigDecimal rounded =
        round(value, value.compareTo(base) < 0 ? RoundingMode.HALF_DOWN : RoundingMode.HALF_UP);
    if (max != null && isAbove(rounded)) {
      rounded = round(max, RoundingMode.FLOOR);
    }
    return min != null && isBelow(rounded) ? round(min, RoundingMode.CEILING) : rounded;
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
