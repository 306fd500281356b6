package dev.hookline.test.dom.internal.user;

import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.InputType;
import dev.hookline.test.dom.internal.page.InputValues;
import dev.hookline.test.dom.internal.page.LiveElement;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** HTML's constraint validation. Of dates and times it checks only that a required one is given. */
final class Validity {
  private static final String DOMAIN_PART = "\\p{Alnum}(?:[\\p{Alnum}-]{0,61}\\p{Alnum})?";
  private static final Pattern EMAIL =
      Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+@" + DOMAIN_PART + "(?:\\." + DOMAIN_PART + ")*+");

  private Validity() {}

  static boolean isInvalid(LiveElement control) {
    if (isExempt(control)) {
      return false;
    }
    if (control.is(InputType.RADIO)) {
      List<LiveElement> group = Forms.radioGroup(control);
      return group.stream().anyMatch(radio -> radio.has("required"))
          && group.stream().noneMatch(LiveElement::checked);
    }
    if (control.is(InputType.CHECKBOX)) {
      return control.has("required") && !control.checked();
    }
    String value = control.value();
    if (value.isEmpty()) {
      boolean unreadable =
          control.is(InputType.NUMBER)
              && control.control().wasLastSetByUser()
              && !control.control().text().isEmpty();
      return control.has("required") || unreadable;
    }
    if (control.is(InputType.NUMBER)) {
      return isOutOfRange(control, new BigDecimal(value));
    }
    return TextEditing.isField(control)
        && (hasWrongLength(control, value) || isMalformed(control, value));
  }

  private static boolean isExempt(LiveElement control) {
    return control.is("button")
        || control.is(InputType.HIDDEN)
        || (control.is("input") && control.inputType().isButton())
        || (control.has("readonly") && !control.is("select"))
        || Forms.isDisabled(control);
  }

  private static boolean isOutOfRange(LiveElement input, BigDecimal value) {
    BigDecimal min = InputValues.number(input.attribute("min"));
    BigDecimal max = InputValues.number(input.attribute("max"));
    BigDecimal step = InputValues.step(input);
    BigDecimal base =
        min != null
            ? min
            : Objects.requireNonNullElse(
                InputValues.number(input.attribute("value")), BigDecimal.ZERO);
    return (min != null && value.compareTo(min) < 0)
        || (max != null && value.compareTo(max) > 0)
        || (step != null && value.subtract(base).remainder(step).signum() != 0);
  }

  private static boolean hasWrongLength(LiveElement field, String value) {
    return field.control().wasLastSetByUser()
        && (value.length() < field.intAttribute("minlength", 0)
            || value.length() > TextEditing.maxLength(field));
  }

  private static boolean isMalformed(LiveElement field, String value) {
    if (!field.is("input")) {
      return false;
    }
    boolean isEmail = field.is(InputType.EMAIL);
    List<String> values =
        isEmail && field.has("multiple") ? List.of(value.split("\\s*,\\s*", -1)) : List.of(value);
    return values.stream()
        .anyMatch(
            one ->
                (isEmail && !EMAIL.matcher(one).matches())
                    || (field.is(InputType.URL) && !isUrl(one))
                    || breaksPattern(field.attribute("pattern"), one));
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
