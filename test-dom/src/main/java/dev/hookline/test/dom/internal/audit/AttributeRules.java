package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;

/** Each ARIA attribute must exist, hold a value of its type, and suit the element's role. */
final class AttributeRules {
  private AttributeRules() {}

  static void check(Target target) {
    for (String name : target.ariaAttributes()) {
      AriaAttribute attribute = AriaAttribute.named(name);
      if (attribute == null) {
        target.report(
            Rule.ARIA_KNOWN,
            "ARIA has no attribute " + name + ".",
            "Correct it or remove it." + Wording.suggestion(name, AriaAttribute.names()));
      } else {
        checkValue(target, attribute);
        checkSupported(target, attribute);
        checkNotProhibited(target, name);
      }
    }
  }

  private static void checkValue(Target target, AriaAttribute attribute) {
    String value = target.element().attributeOrEmpty(attribute.name());
    if (!value.isEmpty() && !attribute.accepts(value)) {
      target.report(
          Rule.ARIA_VALUE,
          Wording.attribute(target.element(), attribute.name()) + " is not valid.",
          "Give it " + attribute.describeValues() + ".");
    }
  }

  private static void checkSupported(Target target, AriaAttribute attribute) {
    if (attribute.isGlobal() || supports(target, attribute)) {
      return;
    }
    String holder =
        target.role().isEmpty() ? "an element with no role" : "the role " + target.role();
    target.reportIfExposed(
        Rule.ARIA_ALLOWED,
        "%s means nothing on %s.".formatted(attribute.name(), holder),
        attribute.roles().contains(target.role())
            ? "Remove it, or give the element a tabindex if it can be moved."
            : "Remove it, or use it on the role " + Wording.either(attribute.roles()) + ".");
  }

  private static boolean supports(Target target, AriaAttribute attribute) {
    TreeElement element = target.element();
    String role = target.role().isEmpty() ? borrowedRole(element) : inheritedRole(target.role());
    if (role.equals("separator") && attribute.name().startsWith("aria-value")) {
      return Focus.isFocusableKind(element);
    }
    return attribute.roles().contains(role)
        || (element.is(InputType.FILE) && attribute.name().equals("aria-required"));
  }

  /** ARIA in HTML lets some elements that have no role take the attributes of one. */
  private static String borrowedRole(TreeElement element) {
    return switch (element.tag()) {
      case "audio", "video" -> "application";
      case "input" ->
          element.is(InputType.PASSWORD) || element.inputType().isDateOrTime() ? "textbox" : "";
      case "summary" -> "button";
      default -> "";
    };
  }

  private static String inheritedRole(String role) {
    return switch (role) {
      case "doc-backlink", "doc-biblioref", "doc-glossref", "doc-noteref" -> "link";
      case "doc-pagebreak" -> "separator";
      case "graphics-object" -> "group";
      default -> role;
    };
  }

  private static void checkNotProhibited(Target target, String name) {
    TreeElement element = target.element();
    // In a section these two are no landmarks, but they have roles that take a name.
    boolean isSectionPart = target.givenRole().isEmpty() && element.tag().matches("header|footer");
    if (AriaRoles.prohibits(target.role(), name)
        && !isSectionPart
        && !Whitespace.isBlank(element.attributeOrEmpty(name))
        && FocusRules.flattenedBy(element) == null) {
      target.reportIfExposed(
          Rule.ARIA_ALLOWED,
          "%s is prohibited on the role %s, so it may not be read.".formatted(name, target.role()),
          "Give the element a role that takes it, such as group or img, or use text instead.");
    }
  }
}
