package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.Bounds;
import dev.hookline.test.dom.internal.page.Control;
import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Scale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** HTML's constraint validation, with Chromium's messages in English. */
public final class Validity {
  private static final String DOMAIN_PART = "\\p{Alnum}(?:[\\p{Alnum}-]{0,61}\\p{Alnum})?";
  private static final Pattern EMAIL =
      Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+@" + DOMAIN_PART + "(?:\\." + DOMAIN_PART + ")*+");

  private Validity() {}

  /** Why a control is invalid, or the first invalid one of a form or fieldset; empty if valid. */
  public static String message(LiveElement element) {
    if (element.is("form") || element.is("fieldset")) {
      return Forms.controls(element).stream()
          .map(Validity::message)
          .filter(message -> !message.isEmpty())
          .findFirst()
          .orElse("");
    }
    if (isExempt(element)) {
      return "";
    }
    String value = element.value();
    if (value.isEmpty()
        && element.control().wasLastSetByUser()
        && !element.control().text().isEmpty()) {
      if (element.is(InputType.NUMBER)) {
        return "Please enter a number.";
      }
      if (element.inputType().isDateOrTime()) {
        return "Please enter a valid value. The field is incomplete or has an invalid date.";
      }
    }
    if (isMissing(element)) {
      return missingMessage(element);
    }
    if (value.isEmpty()) {
      return "";
    }
    if (element.is(InputType.NUMBER)
        || (element.is("input") && element.inputType().isDateOrTime())) {
      return rangeMessage(element);
    }
    return element.control().isTextField() ? textMessage(element, value) : "";
  }

  static boolean isInvalid(LiveElement control) {
    return !message(control).isEmpty();
  }

  private static boolean isExempt(LiveElement control) {
    return !(control.is("input") || control.is("select") || control.is("textarea"))
        || control.is(InputType.HIDDEN)
        || (control.is("input") && control.inputType().isButton())
        || (control.has("readonly") && !control.is("select"))
        || Forms.isDisabled(control);
  }

  private static boolean isMissing(LiveElement control) {
    if (control.is("input") && control.inputType().isCheckable()) {
      List<LiveElement> group = Forms.radioGroup(control);
      return group.stream().anyMatch(one -> one.has("required"))
          && group.stream().noneMatch(LiveElement::checked);
    }
    if (!control.has("required") || !control.value().isEmpty()) {
      return false;
    }
    if (!control.is("select")) {
      return true;
    }
    // Only a drop-down's first option can be a placeholder.
    Control select = control.control();
    return select.selectedOptions().stream()
        .allMatch(
            option ->
                !select.isListBox()
                    && option.equals(select.options().get(0))
                    && control.equals(option.parent()));
  }

  private static String missingMessage(LiveElement control) {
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

  private static String rangeMessage(LiveElement input) {
    BigDecimal value = Objects.requireNonNull(Scale.parse(input.inputType(), input.value()));
    Bounds bounds = Bounds.of(input);
    boolean isNumber = input.is(InputType.NUMBER);
    String min = input.attribute("min");
    String max = input.attribute("max");
    BigDecimal latest = bounds.max();
    if (input.is(InputType.TIME) && latest != null && bounds.isBelow(latest)) {
      // The range runs through midnight.
      if (bounds.isBelow(value) && bounds.isAbove(value)) {
        return "Value must be between " + min + " and " + max + ".";
      }
    } else if (bounds.isBelow(value)) {
      return (isNumber
              ? "Value must be greater than or equal to %s."
              : "Value must be %s or later.")
          .formatted(min);
    } else if (bounds.isAbove(value)) {
      return (isNumber ? "Value must be less than or equal to %s." : "Value must be %s or earlier.")
          .formatted(max);
    }
    if (bounds.isOnStep(value)) {
      return "";
    }
    return "Please enter a valid value." + (isNumber ? neighbours(bounds, value) : "");
  }

  private static String neighbours(Bounds bounds, BigDecimal value) {
    String below = Scale.format(bounds.round(value, RoundingMode.FLOOR));
    BigDecimal above = bounds.round(value, RoundingMode.CEILING);
    return bounds.isAbove(above)
        ? " The nearest valid value is " + below + "."
        : " The two nearest valid values are " + below + " and " + Scale.format(above) + ".";
  }

  private static String textMessage(LiveElement field, String value) {
    List<String> values =
        field.is(InputType.EMAIL) && field.has("multiple")
            ? List.of(value.split(",", -1))
            : List.of(value);
    if (field.is(InputType.EMAIL) && !values.stream().allMatch(EMAIL.asMatchPredicate())) {
      return "Please enter an email address.";
    }
    if (field.is(InputType.URL) && !isUrl(value)) {
      return "Please enter a URL.";
    }
    if (field.is("input")
        && values.stream().anyMatch(one -> breaksPattern(field.attribute("pattern"), one))) {
      return "Please match the requested format.";
    }
    return field.control().wasLastSetByUser() ? lengthMessage(field, value.length()) : "";
  }

  private static String lengthMessage(LiveElement field, int length) {
    String using =
        " (you are currently using " + length + (length == 1 ? " character)." : " characters).");
    int min = field.intAttribute("minlength", 0);
    int max = TextEditing.maxLength(field);
    if (length > max) {
      return "Please shorten this text to " + max + " characters or less" + using;
    }
    return length < min
        ? "Please lengthen this text to " + min + " characters or more" + using
        : "";
  }

  private static boolean isUrl(String value) {
    try {
      // A browser escapes these characters, where URI refuses them.
      return new URI(value.replaceAll("[ \"%<>^`{|}]", "%20")).isAbsolute();
    } catch (URISyntaxException malformed) {
      return false;
    }
  }

  private static boolean breaksPattern(@Nullable String pattern, String value) {
    try {
      return pattern != null && !Pattern.matches(pattern, value);
    } catch (PatternSyntaxException ignoredByBrowsers) {
      return false;
    }
  }
}
