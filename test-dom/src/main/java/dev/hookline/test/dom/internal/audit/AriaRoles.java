package dev.hookline.test.dom.internal.audit;

import java.util.List;

/** What WAI-ARIA 1.2 asks of the elements that have a role. */
final class AriaRoles {
  private static final List<String> MENU_ITEMS =
      List.of("menuitem", "menuitemcheckbox", "menuitemradio", "separator", "menu");

  private AriaRoles() {}

  /** The attributes that have no default. Only a separator that takes the focus needs a value. */
  static List<String> requiredAttributes(String role) {
    return switch (role) {
      case "checkbox", "menuitemcheckbox", "menuitemradio", "radio", "switch" ->
          List.of("aria-checked");
      case "combobox" -> List.of("aria-expanded", "aria-controls");
      case "heading" -> List.of("aria-level");
      case "meter", "separator", "slider" -> List.of("aria-valuenow");
      case "scrollbar" -> List.of("aria-controls", "aria-valuenow");
      default -> List.of();
    };
  }

  static boolean prohibits(String role, String attribute) {
    return switch (attribute) {
      case "aria-label", "aria-labelledby", "aria-braillelabel" -> cannotBeNamed(role);
      case "aria-roledescription", "aria-brailleroledescription" -> role.equals("generic");
      default -> false;
    };
  }

  private static boolean cannotBeNamed(String role) {
    return switch (role) {
      case "caption",
          "code",
          "deletion",
          "emphasis",
          "generic",
          "insertion",
          "none",
          "paragraph",
          "strong",
          "subscript",
          "superscript" ->
          true;
      default -> false;
    };
  }

  /** The roles that its parent may have; none if any will do. */
  static List<String> parents(String role) {
    return switch (role) {
      case "caption" -> List.of("figure", "table", "grid", "treegrid");
      case "cell", "columnheader", "gridcell", "rowheader" -> List.of("row");
      case "listitem" -> List.of("list");
      case "menuitem", "menuitemcheckbox", "menuitemradio" -> List.of("menu", "menubar", "group");
      case "option" -> List.of("listbox", "group");
      case "row" -> List.of("table", "grid", "treegrid", "rowgroup");
      case "rowgroup" -> List.of("table", "grid", "treegrid");
      case "tab" -> List.of("tablist");
      case "treeitem" -> List.of("tree", "group");
      default -> List.of();
    };
  }

  /**
   * The roles that its children may have; none if any will do. Captions, separators and submenus
   * are not in the specification's lists, but its text has them there.
   */
  static List<String> children(String role) {
    return switch (role) {
      case "feed" -> List.of("article");
      case "grid", "table", "treegrid" -> List.of("row", "caption");
      case "list" -> List.of("listitem");
      case "listbox" -> List.of("option");
      case "menu", "menubar" -> MENU_ITEMS;
      case "radiogroup" -> List.of("radio");
      case "row" -> List.of("cell", "gridcell", "columnheader", "rowheader");
      case "rowgroup" -> List.of("row");
      case "tablist" -> List.of("tab");
      case "tree" -> List.of("treeitem");
      default -> List.of();
    };
  }

  /** Whether a child of this role may stand between a container and its {@link #children}. */
  static boolean groups(String container, String child) {
    return switch (container) {
      case "grid", "table", "treegrid" -> child.equals("rowgroup");
      case "listbox", "menu", "menubar", "tree" -> child.equals("group");
      default -> false;
    };
  }

  /** Whether assistive technology is told only the text of what is inside. */
  static boolean hasPresentationalChildren(String role) {
    return switch (role) {
      case "button",
          "checkbox",
          "img",
          "menuitemcheckbox",
          "menuitemradio",
          "meter",
          "option",
          "progressbar",
          "radio",
          "scrollbar",
          "separator",
          "slider",
          "switch",
          "tab" ->
          true;
      default -> false;
    };
  }
}
