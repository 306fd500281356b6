package dev.hookline.test.dom.internal.audit;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Labels;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** The elements that must have an accessible name. */
final class NamingRules {
  private static final String TEXT_OR_LABEL =
      "Put text in it, or give it an aria-label if it shows only an icon.";

  private NamingRules() {}

  static void check(Target target) {
    TreeElement element = target.element();
    if (element.is(InputType.IMAGE)) {
      checkImageButton(target);
    } else {
      checkByRole(target);
    }
    if (element.isSvg()) {
      checkGraphic(target);
    } else if (target.role().equals("img")
        || (element.is("img") && !target.role().equals("none"))) {
      require(
          target,
          Rule.IMAGE_NAME,
          element.is("img")
              ? "Describe it in alt, or give it alt=\"\" if it is only decoration."
              : "Describe it in aria-label.");
    } else if (element.is("iframe")) {
      if (element.intAttribute("tabindex", 0) >= 0 && !target.isMarkedDecorative()) {
        require(target, Rule.IFRAME_NAME, "Give it a title that says what it holds.");
      }
    } else if (element.isFirst("summary", "details") && target.role().isEmpty()) {
      require(target, Rule.SUMMARY_NAME, TEXT_OR_LABEL);
    }
  }

  private static void checkByRole(Target target) {
    switch (target.role()) {
      case "button" ->
          require(
              target,
              Rule.BUTTON_NAME,
              target.element().is("input") ? "Give it a value." : TEXT_OR_LABEL);
      case "link", "doc-backlink", "doc-biblioref", "doc-glossref", "doc-noteref" ->
          require(
              target,
              Rule.LINK_NAME,
              target.element().is("area") ? "Say in alt where it leads." : TEXT_OR_LABEL);
      case "heading" -> require(target, Rule.HEADING_NAME, "Put text in it, or remove it.");
      case "menuitem" -> require(target, Rule.MENUITEM_NAME, TEXT_OR_LABEL);
      case "checkbox",
          "combobox",
          "listbox",
          "menuitemcheckbox",
          "menuitemradio",
          "radio",
          "searchbox",
          "slider",
          "spinbutton",
          "switch",
          "textbox" ->
          checkField(target);
      default -> {
        // ARIA has no role for a password, date, colour or file field.
        if (target.role().isEmpty() && target.element().is("input")) {
          checkField(target);
        }
      }
    }
  }

  private static void checkField(Target target) {
    require(
        target,
        Rule.FIELD_NAME,
        target.element().isAnyControl()
            ? "Put it in a <label>, point a label's for at its id, or give it an aria-label."
            : "Give it aria-labelledby or aria-label. A <label> names only a form control.");
  }

  private static void checkGraphic(Target target) {
    String role = target.givenRole();
    if (role.equals("img") || role.equals("graphics-document") || role.equals("graphics-symbol")) {
      require(target, Rule.SVG_NAME, "Describe it in a <title> child or in aria-label.");
    }
  }

  /** A browser calls an unnamed image button "Submit", which does not count. */
  private static void checkImageButton(Target target) {
    TreeElement button = target.element();
    if (Perception.isBlank(button.attributeOrEmpty("alt"))
        && Perception.isBlank(button.attributeOrEmpty("title"))
        && Labels.of(button).stream().allMatch(Perception::isBlank)) {
      target.reportIfExposed(
          Rule.IMAGE_BUTTON_NAME, "It has no name of its own.", "Say in alt what it does.");
    }
  }

  private static void require(Target target, Rule rule, String fix) {
    if (Perception.isBlank(AccessibleNames.of(target.element()))) {
      target.reportIfExposed(rule, "It has no accessible name.", fix);
    }
  }
}
