package dev.hookline.test.dom.internal.audit;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** What the audit checks. The argument is the id of the W3C ACT rule, if there is one. */
public enum Rule {
  BUTTON_NAME("97a4e1"),
  FIELD_NAME("e086e5"),
  HEADING_NAME("ffd0e9"),
  IFRAME_NAME("cae760"),
  IMAGE_BUTTON_NAME("59796f"),
  IMAGE_NAME("23a2a8"),
  LINK_NAME("c487ae"),
  MENUITEM_NAME("m6b1q3"),
  SUMMARY_NAME("2t702h"),
  SVG_NAME("7d6734"),
  LABEL_IN_NAME("2ee8b8"),
  ARIA_KNOWN("5f99a7"),
  ARIA_VALUE("6a7281"),
  ARIA_ALLOWED("5c01ea"),
  ARIA_REQUIRED("4e8ab6"),
  ROLE_KNOWN("674b10"),
  ROLE_PARENT("ff89c9"),
  ROLE_CHILDREN("bc4a75"),
  DECORATIVE_EXPOSED("46ca7f"),
  HIDDEN_FOCUSABLE("6cfa84"),
  NESTED_FOCUSABLE("307n5z"),
  CONTROLS_REFERENCE("in6db8"),
  HEADERS_REFERENCE("a25f45"),
  ARIA_REFERENCE(""),
  LABEL_REFERENCE(""),
  DUPLICATE_ID(""),
  AUTOCOMPLETE_VALUE("73f2c2"),
  PATTERN_IGNORED(""),
  LANG_VALUE("de46e4"),
  PAGE_LANG("b5c3f8"),
  PAGE_LANG_VALUE("bf051a"),
  PAGE_TITLE("2779a5"),
  PAGE_ZOOM("b4f0c3");

  private final String actId;

  Rule(String actId) {
    this.actId = actId;
  }

  /** The rule with this name or ACT id. Fails if there is none. */
  public static Rule named(String name) {
    Objects.requireNonNull(name, "The rule's name is null.");
    for (Rule rule : values()) {
      if (name.equals(rule.toString()) || (!name.isEmpty() && name.equals(rule.actId))) {
        return rule;
      }
    }
    List<String> names = Stream.of(values()).map(Rule::toString).sorted().toList();
    throw new IllegalArgumentException(
        "The audit has no rule \"%s\".%s Give an ACT rule's id, or one of: %s."
            .formatted(name, Wording.suggestion(name, names), String.join(", ", names)));
  }

  public String actId() {
    return actId;
  }

  /** The name that tests use, such as {@code button-name}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
