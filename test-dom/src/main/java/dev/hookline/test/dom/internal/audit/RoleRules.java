package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.List;
import java.util.Set;

/** A role that an author gives must exist, must take effect, and must have its states. */
final class RoleRules {
  /** Deprecated, so no element has these roles, but they are still defined. */
  private static final Set<String> RETIRED = Set.of("doc-biblioentry", "doc-endnote");

  private RoleRules() {}

  static void check(Target target) {
    if (target.givenRole().isEmpty()) {
      checkKnown(target);
    } else if (target.hasForeignRole()) {
      checkRequiredAttributes(target);
    }
    if (target.isMarkedDecorative() && Roles.mustBeExposed(target.element())) {
      target.reportIfExposed(
          Rule.DECORATIVE_EXPOSED,
          "It is marked as decoration, but %s, so it is announced anyway."
              .formatted(
                  Focus.isFocusableKind(target.element())
                      ? "it can take the focus"
                      : "it has an ARIA attribute"),
          "Remove one or the other.");
    }
  }

  private static void checkKnown(Target target) {
    List<String> words = Whitespace.tokens(target.element().attribute("role"));
    if (!words.isEmpty() && words.stream().noneMatch(RETIRED::contains)) {
      target.reportIfExposed(
          Rule.ROLE_KNOWN,
          Wording.attribute(target.element(), "role") + " names no role that an element can have.",
          "Correct it or remove it." + Wording.suggestion(words.get(0), Roles.names()));
    }
  }

  private static void checkRequiredAttributes(Target target) {
    for (String name : AriaRoles.requiredAttributes(target.givenRole())) {
      if (target.element().attributeOrEmpty(name).isEmpty() && !isExcused(target, name)) {
        target.reportIfExposed(
            Rule.ARIA_REQUIRED,
            "The role %s needs %s.".formatted(target.givenRole(), name),
            "Add that attribute, or use the HTML element that has this role.");
      }
    }
  }

  /** Whether HTML supplies the state, or the element has no use for it at present. */
  private static boolean isExcused(Target target, String attribute) {
    TreeElement element = target.element();
    return switch (attribute) {
      case "aria-checked" -> element.is("input") && element.inputType().isCheckable();
      case "aria-controls" ->
          target.givenRole().equals("combobox") && !element.attributeIs("aria-expanded", "true");
      case "aria-valuenow" ->
          element.is(InputType.RANGE)
              || element.is("meter")
              || element.is("progress")
              || (target.givenRole().equals("separator") && !Focus.isFocusableKind(element));
      default -> false;
    };
  }
}
