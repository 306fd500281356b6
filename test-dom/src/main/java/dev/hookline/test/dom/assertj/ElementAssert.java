package dev.hookline.test.dom.assertj;

import dev.hookline.test.dom.PageElement;
import dev.hookline.test.dom.Role;
import dev.hookline.test.dom.internal.assertion.ContentChecks;
import dev.hookline.test.dom.internal.assertion.StateChecks;
import dev.hookline.test.dom.internal.query.TextMatch;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Assertions on an element. Each reads the page as it is then, and none waits. */
public final class ElementAssert extends SearchableAssert<ElementAssert, PageElement> {
  ElementAssert(PageElement element) {
    super(element, ElementAssert.class);
  }

  /** The element is in the page, through any shadow roots. */
  public ElementAssert isInTheDocument() {
    return meets(StateChecks::inTheDocument);
  }

  /** The opposite of {@link #isInTheDocument}. */
  public ElementAssert isNotInTheDocument() {
    return fails(StateChecks::inTheDocument);
  }

  /** The element is in the page, and no style or attribute hides it. */
  public ElementAssert isVisible() {
    return meets(StateChecks::visible);
  }

  /** The opposite of {@link #isVisible}. */
  public ElementAssert isNotVisible() {
    return fails(StateChecks::visible);
  }

  /** The element shows no child element and no text but white space. */
  public ElementAssert isEmpty() {
    return meets(StateChecks::empty);
  }

  /** The opposite of {@link #isEmpty}. */
  public ElementAssert isNotEmpty() {
    return fails(StateChecks::empty);
  }

  /** The element is not disabled, by itself or by an ancestor. */
  public ElementAssert isEnabled() {
    return meets(StateChecks::enabled);
  }

  /** The opposite of {@link #isEnabled}. */
  public ElementAssert isDisabled() {
    return fails(StateChecks::enabled);
  }

  /** The element has {@code required} or {@code aria-required}. */
  public ElementAssert isRequired() {
    return meets(StateChecks::required);
  }

  /** The opposite of {@link #isRequired}. */
  public ElementAssert isNotRequired() {
    return fails(StateChecks::required);
  }

  /** The element meets its constraints and has no {@code aria-invalid}. */
  public ElementAssert isValid() {
    return meets(StateChecks::valid);
  }

  /** The opposite of {@link #isValid}. */
  public ElementAssert isInvalid() {
    return fails(StateChecks::valid);
  }

  /** The element is checked, natively or by {@code aria-checked}. */
  public ElementAssert isChecked() {
    return meets(StateChecks::checked);
  }

  /** The opposite of {@link #isChecked}. */
  public ElementAssert isNotChecked() {
    return fails(StateChecks::checked);
  }

  /** The element is a checkbox in its mixed state. */
  public ElementAssert isPartlyChecked() {
    return meets(StateChecks::partlyChecked);
  }

  /** The element is a toggle button that is on. */
  public ElementAssert isPressed() {
    return meets(StateChecks::pressed);
  }

  /** The opposite of {@link #isPressed}. */
  public ElementAssert isNotPressed() {
    return fails(StateChecks::pressed);
  }

  /** The element is the innermost one with the focus. */
  public ElementAssert isFocused() {
    return meets(StateChecks::focused);
  }

  /** The opposite of {@link #isFocused}. */
  public ElementAssert isNotFocused() {
    return fails(StateChecks::focused);
  }

  /** Its accessible name is this, with white space normalised. */
  public ElementAssert hasAccessibleName(String text) {
    return meets(ContentChecks.accessibleName(TextMatch.of(text)));
  }

  /** Its accessible name has the pattern somewhere in it. */
  public ElementAssert hasAccessibleName(Pattern pattern) {
    return meets(ContentChecks.accessibleName(TextMatch.of(pattern)));
  }

  /** Its accessible name passes the test. */
  public ElementAssert hasAccessibleName(Predicate<String> test) {
    return meets(ContentChecks.accessibleName(TextMatch.of(test)));
  }

  /** Its accessible description is this, with white space normalised. */
  public ElementAssert hasAccessibleDescription(String text) {
    return meets(ContentChecks.accessibleDescription(TextMatch.of(text)));
  }

  /** Its accessible description has the pattern somewhere in it. */
  public ElementAssert hasAccessibleDescription(Pattern pattern) {
    return meets(ContentChecks.accessibleDescription(TextMatch.of(pattern)));
  }

  /** Its accessible description passes the test. */
  public ElementAssert hasAccessibleDescription(Predicate<String> test) {
    return meets(ContentChecks.accessibleDescription(TextMatch.of(test)));
  }

  /**
   * Its {@code aria-errormessage}, while it is marked invalid, is this, with white space
   * normalised.
   */
  public ElementAssert hasErrorMessage(String text) {
    return meets(ContentChecks.errorMessage(TextMatch.of(text)));
  }

  /** Its {@code aria-errormessage}, while it is marked invalid, has the pattern somewhere in it. */
  public ElementAssert hasErrorMessage(Pattern pattern) {
    return meets(ContentChecks.errorMessage(TextMatch.of(pattern)));
  }

  /** Its {@code aria-errormessage}, while it is marked invalid, passes the test. */
  public ElementAssert hasErrorMessage(Predicate<String> test) {
    return meets(ContentChecks.errorMessage(TextMatch.of(test)));
  }

  /** The element has this role. */
  public ElementAssert hasRole(Role role) {
    return meets(ContentChecks.role(role));
  }

  /** The element has this attribute, with any value. */
  public ElementAssert hasAttribute(String name) {
    return meets(ContentChecks.attribute(name, null));
  }

  /** The element has this attribute, with exactly this value. */
  public ElementAssert hasAttribute(String name, String value) {
    return meets(
        ContentChecks.attribute(name, Objects.requireNonNull(value, "The value is null.")));
  }

  /** The element has each of these classes, given with spaces between them. */
  public ElementAssert hasClass(String names) {
    return meets(ContentChecks.classes(names));
  }

  /** The element has this value for a CSS property, with variables resolved. */
  public ElementAssert hasStyle(String property, String value) {
    return meets(ContentChecks.style(property, value));
  }

  /** The element is a form control with exactly this value. */
  public ElementAssert hasValue(String value) {
    return meets(ContentChecks.value(value));
  }

  /** The element shows this value, or these selected options. */
  public ElementAssert hasDisplayValue(String... values) {
    return meets(ContentChecks.displayValue(List.of(values)));
  }

  /** The element is a form that would submit these values, a list standing for several or none. */
  public ElementAssert hasFormValues(Map<String, ?> values) {
    return meets(ContentChecks.formValues(values));
  }

  /** The element lacks this attribute. */
  public ElementAssert doesNotHaveAttribute(String name) {
    return fails(ContentChecks.attribute(name, null));
  }

  /** The element lacks this class, or one of these. */
  public ElementAssert doesNotHaveClass(String names) {
    return fails(ContentChecks.classes(names));
  }

  /** The other element is this one or lies inside it, through shadow roots and slots. */
  public ElementAssert contains(PageElement other) {
    return meets(ContentChecks.contains(other));
  }

  /** The opposite of {@link #contains}. */
  public ElementAssert doesNotContain(PageElement other) {
    return fails(ContentChecks.contains(other));
  }
}
