package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.AccessibleDescription;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.window.Invokers;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The states that assistive technology is told of. What HTML says outranks an ARIA attribute. */
public enum AriaState {
  LEVEL,
  CHECKED,
  SELECTED,
  PRESSED,
  EXPANDED,
  CURRENT,
  BUSY,
  VALUENOW,
  VALUEMIN,
  VALUEMAX,
  VALUETEXT,
  DESCRIPTION;

  private static final Set<String> CHECKABLE =
      Set.of("checkbox", "radio", "switch", "menuitemcheckbox", "menuitemradio");
  private static final Set<String> SELECTABLE = Set.of("option", "tab");

  private final String word = name().toLowerCase(Locale.ROOT);

  /** The element's state, in ARIA's words, or null if it has no such state. */
  public @Nullable String of(TreeElement element) {
    return switch (this) {
      case LEVEL -> level(element);
      case CHECKED -> checked(element);
      case SELECTED -> selected(element);
      case PRESSED -> keyword(element);
      case EXPANDED -> expanded(element);
      case CURRENT, BUSY -> Objects.requireNonNullElse(keyword(element), "false");
      case VALUENOW ->
          number(element, element.is("input") ? element.handle().value() : null, "value", null);
      case VALUEMIN -> number(element, null, "min", 0);
      case VALUEMAX -> number(element, null, "max", element.is("input") ? 100 : 1);
      case VALUETEXT -> element.attribute("aria-valuetext");
      case DESCRIPTION -> AccessibleDescription.of(element);
    };
  }

  /** The one spelling of a number, so that 5 and 5.0 compare equal. */
  public static String spell(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  private @Nullable String keyword(TreeElement element) {
    String value = element.attributeOrEmpty("aria-" + word).strip().toLowerCase(Locale.ROOT);
    return value.isEmpty() || value.equals("undefined") ? null : value;
  }

  private @Nullable String keywordOrFalse(TreeElement element, Set<String> rolesWithDefault) {
    String value = keyword(element);
    return value == null && rolesWithDefault.contains(Roles.of(element)) ? "false" : value;
  }

  private static @Nullable String level(TreeElement element) {
    int level = element.intAttribute("aria-level", 0);
    if (level > 0) {
      return String.valueOf(level);
    }
    if (!Roles.of(element).equals("heading")) {
      return null;
    }
    return element.tag().matches("h[1-6]") ? element.tag().substring(1) : "2";
  }

  private @Nullable String checked(TreeElement element) {
    if (element.is("input") && element.inputType().isCheckable()) {
      boolean mixed =
          element.is(InputType.CHECKBOX)
              && Objects.equals(element.handle().property("indeterminate"), true);
      return mixed ? "mixed" : String.valueOf(Forms.isChecked(element));
    }
    return keywordOrFalse(element, CHECKABLE);
  }

  private @Nullable String selected(TreeElement element) {
    TreeElement select = element.is("option") ? element.ancestor("select") : null;
    return select == null
        ? keywordOrFalse(element, SELECTABLE)
        : String.valueOf(FormControl.of(select).isSelected(element));
  }

  private @Nullable String expanded(TreeElement element) {
    TreeElement popover = Invokers.popoverOf(element);
    if (popover != null && keyword(element) == null && !popover.contains(element)) {
      return String.valueOf(Page.of(element).window().popovers().isOpen(popover));
    }
    TreeElement details = element.isFirst("summary", "details") ? element.parent() : null;
    return details == null ? keyword(element) : String.valueOf(details.has("open"));
  }

  private @Nullable String number(
      TreeElement element, @Nullable String current, String attribute, @Nullable Integer fallback) {
    boolean bounded = element.is(InputType.RANGE) || element.is("progress") || element.is("meter");
    String own = null;
    if (bounded || element.is(InputType.NUMBER)) {
      own = parse(current != null ? current : element.attribute(attribute));
    }
    String value = own != null ? own : parse(keyword(element));
    return value == null && bounded && fallback != null ? fallback.toString() : value;
  }

  private static @Nullable String parse(@Nullable String number) {
    try {
      return number == null ? null : spell(Double.parseDouble(number));
    } catch (NumberFormatException notANumber) {
      return null;
    }
  }

  @Override
  public String toString() {
    return word;
  }
}
