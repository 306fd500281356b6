package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.focus.Focus;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Roles, by HTML-AAM. An element without one has the empty string. */
public final class Roles {
  private static final Set<String> NAMED_FROM_CONTENT =
      words(
          """
          button cell checkbox columnheader gridcell heading link menuitem menuitemcheckbox
          menuitemradio option radio row rowheader switch tab tooltip treeitem doc-backlink
          doc-biblioref doc-glossref doc-noteref""");

  private static final Set<String> OTHERS =
      words(
          """
          alert alertdialog application article banner blockquote caption code combobox
          complementary contentinfo definition deletion dialog document emphasis feed figure form
          generic grid group img insertion list listbox listitem log main mark marquee math menu
          menubar meter navigation none note paragraph progressbar radiogroup region rowgroup
          scrollbar search searchbox separator slider spinbutton status strong subscript
          superscript table tablist tabpanel term textbox time timer toolbar tree treegrid
          comment sectionfooter sectionheader suggestion graphics-document graphics-object
          graphics-symbol doc-abstract doc-acknowledgments doc-afterword doc-appendix
          doc-bibliography doc-chapter doc-colophon doc-conclusion doc-cover doc-credit doc-credits
          doc-dedication doc-endnotes doc-epigraph doc-epilogue doc-errata doc-example doc-footnote
          doc-foreword doc-glossary doc-index doc-introduction doc-notice doc-pagebreak
          doc-pagefooter doc-pageheader doc-pagelist doc-part doc-preface doc-prologue
          doc-pullquote doc-qna doc-subtitle doc-tip doc-toc""");

  private static final Set<String> GLOBAL_ATTRIBUTES =
      words(
          """
          aria-atomic aria-busy aria-controls aria-current aria-describedby aria-description
          aria-details aria-flowto aria-keyshortcuts aria-label aria-labelledby aria-live aria-owns
          aria-relevant aria-roledescription""");

  private static final Set<String> SECTIONS = words("article aside nav section");
  private static final Set<String> SECTION_ROLES = words("article complementary navigation region");

  private Roles() {}

  private static Set<String> words(String text) {
    return Set.copyOf(Whitespace.tokens(text));
  }

  /** The first valid role that the author gave, or else the tag's own. */
  public static String of(TreeElement element) {
    String explicit = explicit(element);
    boolean ignored = explicit.isEmpty() || (explicit.equals("none") && mustBeExposed(element));
    return ignored ? implicit(element) : explicit;
  }

  /** Every role that an author can give. */
  public static List<String> names() {
    return Stream.concat(NAMED_FROM_CONTENT.stream(), OTHERS.stream()).toList();
  }

  static boolean isNamedFromContent(String role) {
    return NAMED_FROM_CONTENT.contains(role);
  }

  /** The first valid role that the author gave; empty if there is none. */
  public static String explicit(TreeElement element) {
    for (String token : Whitespace.tokens(element.attribute("role"))) {
      String word = token.toLowerCase(Locale.ROOT);
      String role =
          switch (word) {
            case "presentation" -> "none";
            case "image" -> "img";
            case "directory" -> "list";
            default -> word;
          };
      if (NAMED_FROM_CONTENT.contains(role) || OTHERS.contains(role)) {
        return role;
      }
    }
    return "";
  }

  /** Whether it takes the focus or has a global ARIA attribute, which undoes a role of none. */
  public static boolean mustBeExposed(TreeElement element) {
    return (Focus.isFocusableKind(element) && !Forms.isDisabled(element))
        || GLOBAL_ATTRIBUTES.stream().anyMatch(element::has);
  }

  /** The role that the tag has without a {@code role} attribute. */
  public static String implicit(TreeElement element) {
    if (element.isSvg() && !element.is("svg")) {
      return ofGraphic(element);
    }
    return switch (element.tag()) {
      case "article",
          "blockquote",
          "button",
          "caption",
          "code",
          "dialog",
          "figure",
          "form",
          "main",
          "mark",
          "math",
          "meter",
          "option",
          "search",
          "strong",
          "table",
          "time" ->
          element.tag();
      case "a", "area" -> element.has("href") ? "link" : "generic";
      case "address", "details", "fieldset", "hgroup", "optgroup" -> "group";
      case "aside" ->
          isInSection(element, false) && !isLabeled(element) ? "generic" : "complementary";
      case "b",
          "bdi",
          "bdo",
          "body",
          "data",
          "div",
          "i",
          "pre",
          "q",
          "samp",
          "small",
          "span",
          "u" ->
          "generic";
      case "datalist" -> "listbox";
      case "dd" -> "definition";
      case "del", "s" -> "deletion";
      case "dfn", "dt" -> "term";
      case "em" -> "emphasis";
      case "footer" -> isInSection(element, true) ? "generic" : "contentinfo";
      case "h1", "h2", "h3", "h4", "h5", "h6" -> "heading";
      case "header" -> isInSection(element, true) ? "generic" : "banner";
      case "hr" -> "separator";
      case "img" -> element.attributeIs("alt", "") && !mustBeExposed(element) ? "none" : "img";
      case "input" -> ofInput(element);
      case "ins" -> "insertion";
      case "li" -> ofListItem(element);
      case "menu", "ol", "ul" -> "list";
      case "nav" -> "navigation";
      case "output" -> "status";
      case "p" -> "paragraph";
      case "progress" -> "progressbar";
      case "section" -> isLabeled(element) ? "region" : "generic";
      case "select" ->
          FormControl.of(element).isListBox() && element.intAttribute("size", 0) != 1
              ? "listbox"
              : "combobox";
      case "sub" -> "subscript";
      case "svg" -> "graphics-document";
      case "sup" -> "superscript";
      case "tbody", "td", "tfoot", "th", "thead", "tr" -> TableRoles.ofPart(element);
      case "textarea" -> "textbox";
      default -> "";
    };
  }

  private static String ofInput(TreeElement input) {
    return switch (input.inputType()) {
      case BUTTON, IMAGE, RESET, SUBMIT -> "button";
      case CHECKBOX -> "checkbox";
      case RADIO -> "radio";
      case NUMBER -> hasSuggestions(input) ? "combobox" : "spinbutton";
      case RANGE -> "slider";
      case SEARCH -> hasSuggestions(input) ? "combobox" : "searchbox";
      case EMAIL, TEL, TEXT, URL -> hasSuggestions(input) ? "combobox" : "textbox";
      default -> "";
    };
  }

  private static boolean hasSuggestions(TreeElement input) {
    return Labels.references(input, "list").stream().anyMatch(list -> list.is("datalist"));
  }

  /** A shape or group counts only if its author has given it a name or the focus. */
  private static String ofGraphic(TreeElement element) {
    if (element.is("a") && (element.has("href") || element.has("xlink:href"))) {
      return "link";
    }
    String role =
        switch (element.tag()) {
          case "a", "g" -> "group";
          case "image" -> "img";
          case "circle", "ellipse", "line", "path", "polygon", "polyline", "rect" ->
              "graphics-symbol";
          case "use" -> "graphics-object";
          default -> "";
        };
    return !role.isEmpty() && (mustBeExposed(element) || element.child("title") != null)
        ? role
        : "";
  }

  /** An item of a list that has been given another role is an item no longer. */
  private static String ofListItem(TreeElement item) {
    TreeElement list = FlatTree.parent(item);
    String role = list == null || !list.has("role") ? "list" : of(list);
    boolean isList = list != null && (list.is("ul") || list.is("ol") || list.is("menu"));
    return role.equals("none") || (isList && !role.equals("list")) ? "none" : "listitem";
  }

  private static boolean isInSection(TreeElement element, boolean orMain) {
    for (TreeElement above = FlatTree.parent(element);
        above != null;
        above = FlatTree.parent(above)) {
      String role = explicit(above);
      if (SECTIONS.contains(above.tag())
          || SECTION_ROLES.contains(role)
          || (orMain && (above.is("main") || role.equals("main")))) {
        return true;
      }
    }
    return false;
  }

  /** Goes by attributes alone, since the full name depends on the role. */
  private static boolean isLabeled(TreeElement element) {
    return !Whitespace.isBlank(element.attributeOrEmpty("aria-label"))
        || !Whitespace.isBlank(element.attributeOrEmpty("title"))
        || !Labels.references(element, "aria-labelledby").isEmpty();
  }
}
