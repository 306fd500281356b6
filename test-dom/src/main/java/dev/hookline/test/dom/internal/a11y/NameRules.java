package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** The points on which Chromium's names differ from AccName's. */
enum NameRules {
  /** AccName to the letter, which version 1 of the snapshots stores. */
  SPECIFICATION,
  CHROMIUM;

  /** Whether the text in an element is left out of the name of an element around it. */
  boolean keepsContentToItself(TreeElement element, String role) {
    if (this == SPECIFICATION) {
      return false;
    }
    return switch (role) {
      case "alert",
          "alertdialog",
          "application",
          "article",
          "banner",
          "blockquote",
          "combobox",
          "comment",
          "complementary",
          "dialog",
          "document",
          "feed",
          "figure",
          "form",
          "graphics-symbol",
          "grid",
          "img",
          "listbox",
          "log",
          "main",
          "marquee",
          "menu",
          "menubar",
          "navigation",
          "note",
          "radiogroup",
          "search",
          "separator",
          "status",
          "suggestion",
          "tablist",
          "tabpanel",
          "timer",
          "toolbar",
          "tree",
          "treegrid" ->
          true;
      case "contentinfo", "row", "rowgroup" -> element.has("role");
      case "group" -> !element.is("address") && !element.is("details");
      case "math" -> element.is("math");
      case "table" -> !TableRoles.isForLayout(element);
      default ->
          element.is("object")
              || element.is("rt")
              || (role.startsWith("doc-")
                  && !Roles.isNamedFromContent(role)
                  && !role.equals("doc-subtitle"));
    };
  }

  /** Whether a {@code title} can name the element. On plain text it only describes. */
  boolean takesTitle(TreeElement element, String role) {
    boolean plainText =
        switch (role) {
          case "caption",
              "code",
              "definition",
              "deletion",
              "emphasis",
              "generic",
              "insertion",
              "mark",
              "paragraph",
              "strong",
              "subscript",
              "superscript",
              "term",
              "time" ->
              true;
          default -> false;
        };
    return this == SPECIFICATION || !plainText || Focus.isFocusableKind(element);
  }

  /** Whether an image is passed over, so that it leaves no gap in the text around it. */
  boolean ignores(TreeElement image) {
    return this == CHROMIUM && Roles.of(image).equals("none");
  }

  /** Whether spaces set the text of an element apart, though it is not a block. */
  boolean setsApart(TreeElement element, String display) {
    return this == CHROMIUM
        && !element.is("slot")
        && (display.equals("contents")
            || switch (element.tag()) {
              case "canvas", "iframe", "math", "text", "video", "wbr" -> true;
              default -> element.isSvg() && !element.is("svg") && element.child("title") != null;
            });
  }
}
