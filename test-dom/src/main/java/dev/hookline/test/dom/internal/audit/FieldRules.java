package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.WidgetStates;
import dev.hookline.test.dom.internal.forms.PatternCheck;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The attributes of a form field that a browser drops in silence when they are wrong. */
final class FieldRules {
  private static final List<String> FIELDS =
      Whitespace.tokens(
          """
          name honorific-prefix given-name additional-name family-name honorific-suffix nickname
          username new-password current-password one-time-code organization-title organization
          street-address address-line1 address-line2 address-line3 address-level1 address-level2
          address-level3 address-level4 country country-name postal-code cc-name cc-given-name
          cc-additional-name cc-family-name cc-number cc-exp cc-exp-month cc-exp-year cc-csc
          cc-type transaction-currency transaction-amount language bday bday-day bday-month
          bday-year sex url photo""");
  private static final List<String> CONTACTS =
      Whitespace.tokens(
          """
          tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix
          tel-local-suffix tel-extension email impp""");
  private static final Pattern AUTOCOMPLETE =
      Pattern.compile(
          "|on|off|(section-\\S* )?((shipping|billing) )?(%s|((home|work|mobile|fax|pager) )?(%s))( webauthn)?"
              .formatted(String.join("|", FIELDS), String.join("|", CONTACTS)),
          Pattern.CASE_INSENSITIVE);

  /** On a number field these check nothing, but they bring up the digit keys on an iPhone. */
  private static final Set<String> KEYPAD_HINTS = Set.of("[0-9]*", "\\d*");

  private FieldRules() {}

  static void check(Target target) {
    TreeElement element = target.element();
    if (element.is("input") || element.is("select") || element.is("textarea")) {
      checkAutocomplete(target);
      checkPattern(target);
    }
  }

  private static void checkAutocomplete(Target target) {
    String value = Whitespace.collapse(target.element().attributeOrEmpty("autocomplete"));
    if (!AUTOCOMPLETE.matcher(value).matches() && canBeFilled(target)) {
      List<String> known = Stream.concat(FIELDS.stream(), CONTACTS.stream()).toList();
      target.report(
          Rule.AUTOCOMPLETE_VALUE,
          Wording.attribute(target.element(), "autocomplete") + " is not valid.",
          "Use \"off\", or one of HTML's field names, as in \"email\" or \"shipping postal-code\"."
              + Wording.suggestion(value, known));
    }
  }

  private static boolean canBeFilled(Target target) {
    TreeElement field = target.element();
    boolean isFixed =
        field.is("input") && (!field.inputType().hasEditableValue() || field.is(InputType.FILE));
    boolean isWidget =
        target.givenRole().isEmpty()
            || target.role().matches("combobox|listbox|searchbox|slider|spinbutton|textbox");
    return !isFixed
        && !WidgetStates.isDisabled(field)
        && Perception.isSeenOrExposed(field)
        && (isWidget || FocusRules.isTabStop(field));
  }

  private static void checkPattern(Target target) {
    TreeElement field = target.element();
    String pattern = field.attribute("pattern");
    if (pattern == null) {
      return;
    }
    if (field.is("input") && field.inputType().isText() && !field.is(InputType.NUMBER)) {
      String reason = PatternCheck.whyIgnored(pattern);
      if (reason != null) {
        target.report(
            Rule.PATTERN_IGNORED,
            "Browsers ignore %s: %s.".formatted(Wording.attribute(field, "pattern"), reason),
            "Write it as JavaScript with the v flag, where a class must escape ( ) [ ] { } / - |.");
      }
    } else if (!(field.is(InputType.NUMBER) && KEYPAD_HINTS.contains(pattern))) {
      target.report(
          Rule.PATTERN_IGNORED,
          "Browsers ignore a pattern on this kind of field.",
          "Remove it, or use an input of type text, search, tel, url, email or password.");
    }
  }
}
