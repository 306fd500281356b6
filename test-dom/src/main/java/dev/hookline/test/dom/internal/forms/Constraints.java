package dev.hookline.test.dom.internal.forms;

import static dev.hookline.html.Validity.invalid;
import static dev.hookline.html.Validity.valid;

import dev.hookline.html.Validity;
import dev.hookline.html.Validity.Flag;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.url.WebUrl;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;

/** HTML's constraint validation, with Chromium's messages in English. */
public final class Constraints {
  private Constraints() {}

  /** A control's faults, or those of the first invalid one of a form or fieldset. */
  public static Validity of(TreeElement element) {
    if (element.is("form") || element.is("fieldset")) {
      return Forms.controls(element).stream()
          .map(Constraints::of)
          .filter(validity -> !validity.isValid())
          .findFirst()
          .orElse(valid());
    }
    if (isExempt(element)) {
      return valid();
    }
    CustomControl custom = CustomControl.of(element);
    if (custom != null) {
      return custom.validity();
    }
    Validity missing =
        isMissing(element) ? invalid(Flag.VALUE_MISSING, missingMessage(element)) : valid();
    if (FormControl.of(element).value().isEmpty()) {
      return badInput(element).and(missing);
    }
    if (element.is(InputType.RANGE)) {
      return step(element);
    }
    if (element.is(InputType.NUMBER)
        || (element.is("input") && element.inputType().isDateOrTime())) {
      return range(element).and(step(element));
    }
    return FormControl.of(element).isTextField() ? format(element).and(length(element)) : missing;
  }

  public static boolean isInvalid(TreeElement element) {
    return !of(element).isValid();
  }

  private static Validity badInput(TreeElement empty) {
    if (!FormControl.of(empty).wasLastSetByUser() || FormControl.of(empty).text().isEmpty()) {
      return valid();
    }
    if (empty.is(InputType.NUMBER)) {
      return invalid(Flag.BAD_INPUT, "Please enter a number.");
    }
    return empty.inputType().isDateOrTime()
        ? invalid(
            Flag.BAD_INPUT,
            "Please enter a valid value. The field is incomplete or has an invalid date.")
        : valid();
  }

  private static boolean isExempt(TreeElement control) {
    return !(control.is("input")
            || control.is("select")
            || control.is("textarea")
            || CustomControl.of(control) != null)
        || control.is(InputType.HIDDEN)
        || (control.is("input") && control.inputType().isButton())
        || (control.has("readonly") && !control.is("select"))
        || Forms.isDisabled(control)
        || control.ancestor("datalist") != null;
  }

  private static boolean isMissing(TreeElement control) {
    if (control.is("input") && control.inputType().isCheckable()) {
      if (control.is(InputType.RADIO) && control.attributeOrEmpty("name").isEmpty()) {
        return false;
      }
      RadioGroup group = RadioGroup.of(control);
      return group.isRequired() && !group.hasChecked();
    }
    if (!control.has("required") || !FormControl.of(control).value().isEmpty()) {
      return false;
    }
    if (!control.is("select")) {
      return true;
    }
    // Only a drop-down's first option can be a placeholder.
    FormControl select = FormControl.of(control);
    return select.selectedOptions().stream()
        .allMatch(
            option ->
                !select.isListBox()
                    && option.equals(select.options().get(0))
                    && control.equals(option.parent()));
  }

  private static String missingMessage(TreeElement control) {
    if (control.is("select")) {
      return "Please select an item in the list.";
    }
    return switch (control.inputType()) {
      case CHECKBOX -> "Please check this box if you want to proceed.";
      case RADIO -> "Please select one of these options.";
      case FILE ->
          control.has("multiple") ? "Please select one or more files." : "Please select a file.";
      default -> "Please fill out this field.";
    };
  }

  private static Validity range(TreeElement input) {
    BigDecimal value = amount(input);
    Bounds bounds = Bounds.of(input);
    Validity under =
        bounds.isBelow(value)
            ? invalid(Flag.RANGE_UNDERFLOW, rangeMessage(input, bounds, true))
            : valid();
    Validity over =
        bounds.isAbove(value)
            ? invalid(Flag.RANGE_OVERFLOW, rangeMessage(input, bounds, false))
            : valid();
    boolean runsThroughMidnight = input.is(InputType.TIME) && bounds.isReversed();
    return runsThroughMidnight && (under.isValid() || over.isValid()) ? valid() : under.and(over);
  }

  private static String rangeMessage(TreeElement input, Bounds bounds, boolean tooLow) {
    boolean isNumber = input.is(InputType.NUMBER);
    String min =
        isNumber && bounds.min() != null
            ? Scale.format(bounds.min())
            : input.attributeOrEmpty("min");
    String max =
        isNumber && bounds.max() != null
            ? Scale.format(bounds.max())
            : input.attributeOrEmpty("max");
    if (input.is(InputType.TIME) && bounds.isReversed()) {
      return "Value must be between " + min + " and " + max + ".";
    }
    if (!isNumber) {
      return "Value must be " + (tooLow ? min + " or later." : max + " or earlier.");
    }
    if (bounds.isReversed()) {
      return "Minimum value (" + min + ") must be less than the maximum value (" + max + ").";
    }
    if (min.equals(max)) {
      return "Value must be " + min + ".";
    }
    return "Value must be "
        + (tooLow ? "greater than or equal to " + min : "less than or equal to " + max)
        + ".";
  }

  private static Validity step(TreeElement input) {
    BigDecimal value = amount(input);
    Bounds bounds = Bounds.of(input);
    if (bounds.isOnStep(value)) {
      return valid();
    }
    String hint = input.is(InputType.NUMBER) ? neighbours(bounds, value) : "";
    return invalid(Flag.STEP_MISMATCH, "Please enter a valid value." + hint);
  }

  private static BigDecimal amount(TreeElement input) {
    return Objects.requireNonNull(Scale.parse(input.inputType(), FormControl.of(input).value()));
  }

  private static String neighbours(Bounds bounds, BigDecimal value) {
    String below = Scale.format(bounds.round(value, RoundingMode.FLOOR));
    BigDecimal above = bounds.round(value, RoundingMode.CEILING);
    return bounds.isAbove(above)
        ? " The nearest valid value is " + below + "."
        : " The two nearest valid values are " + below + " and " + Scale.format(above) + ".";
  }

  private static Validity format(TreeElement field) {
    String value = FormControl.of(field).value();
    List<String> values =
        field.is(InputType.EMAIL) && field.has("multiple")
            ? List.of(value.split(",", -1))
            : List.of(value);
    Validity type = valid();
    if (field.is(InputType.EMAIL) && !values.stream().allMatch(EmailAddresses::isValid)) {
      type = invalid(Flag.TYPE_MISMATCH, "Please enter an email address.");
    } else if (field.is(InputType.URL) && WebUrl.parse(value, null) == null) {
      type = invalid(Flag.TYPE_MISMATCH, "Please enter a URL.");
    }
    return field.is("input") && PatternCheck.rejects(field, values)
        ? type.and(invalid(Flag.PATTERN_MISMATCH, "Please match the requested format."))
        : type;
  }

  private static Validity length(TreeElement field) {
    if (!FormControl.of(field).wasLastSetByUser()) {
      return valid();
    }
    int length = FormControl.of(field).value().length();
    String using =
        " (you are currently using " + length + (length == 1 ? " character)." : " characters).");
    int min = FormControl.of(field).minLength();
    int max = FormControl.of(field).maxLength();
    if (length > max) {
      return invalid(
          Flag.TOO_LONG, "Please shorten this text to " + max + " characters or less" + using);
    }
    return length < min
        ? invalid(
            Flag.TOO_SHORT, "Please lengthen this text to " + min + " characters or more" + using)
        : valid();
  }
}
