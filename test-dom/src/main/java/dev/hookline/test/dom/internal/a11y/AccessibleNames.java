package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.style.ComputedStyles;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Accessible names, by AccName and HTML-AAM. An instance computes one name. */
public final class AccessibleNames {
  private static final Pattern FIRST_LETTER = Pattern.compile("(?<![\\p{L}\\p{N}'’])\\p{L}");

  private final TreeElement subject;
  private final ComputedStyles styles;
  private final Set<TreeElement> visited = new HashSet<>();

  /** Where the current walk began: the subject, or one of its labels. */
  private TreeElement start;

  private boolean inReference;

  private AccessibleNames(TreeElement subject) {
    this.subject = subject;
    styles = Page.of(subject).styles();
    start = subject;
  }

  /** The name that assistive technology is told, which is empty for a hidden element. */
  public static String exposed(TreeElement element) {
    return Exposure.hiddenBy(element) == null ? of(element) : "";
  }

  /** The name that the element has when it is not hidden, with white space collapsed. */
  public static String of(TreeElement element) {
    return Whitespace.collapse(new AccessibleNames(element).alternative(element, true));
  }

  /** What one label adds to the name of {@code labeled}. */
  static String ofLabel(TreeElement label, TreeElement labeled) {
    AccessibleNames names = new AccessibleNames(labeled);
    names.visited.add(labeled);
    return Whitespace.collapse(names.join(List.of(label)));
  }

  /** The text of the elements that an attribute of {@code referrer} lists. */
  static String ofReferences(List<TreeElement> references, TreeElement referrer) {
    AccessibleNames names = new AccessibleNames(referrer);
    names.inReference = true;
    return Whitespace.collapse(names.join(references));
  }

  /** The text of the element's content, even if a label gives it another name. */
  static String ofContent(TreeElement element) {
    return Whitespace.collapse(new AccessibleNames(element).fromContent(element, true));
  }

  private String alternative(TreeElement element, boolean isSubject) {
    String text = fromReferences(element);
    visited.add(element);
    if (!Whitespace.isBlank(text)) {
      return text;
    }
    String role = element.is(InputType.PASSWORD) ? "textbox" : Roles.of(element);
    String value = element.equals(subject) ? null : embeddedValue(element, role);
    if (value != null) {
      return value;
    }
    text = element.is("slot") ? "" : element.attributeOrEmpty("aria-label");
    if (Whitespace.isBlank(text) && !role.equals("none")) {
      text = fromHostLanguage(element);
    }
    if (Whitespace.isBlank(text)
        && (!isSubject || Roles.isNamedFromContent(role) || element.is("summary"))) {
      text = fromContent(element, true);
    }
    String hint = Whitespace.isBlank(text) && !role.equals("none") ? hint(element) : "";
    return hint.isEmpty() ? text : hint;
  }

  private String fromReferences(TreeElement element) {
    List<TreeElement> references = Labels.references(element, "aria-labelledby");
    if (inReference || references.isEmpty()) {
      return "";
    }
    inReference = true;
    String text = join(references);
    inReference = false;
    return text;
  }

  private String join(List<TreeElement> labels) {
    TreeElement outer = start;
    StringJoiner text = new StringJoiner(" ");
    for (TreeElement label : labels) {
      start = label;
      text.add(alternative(label, false));
    }
    start = outer;
    return text.toString();
  }

  /**
   * What a control says when it sits inside the label of another; null if it is no such control.
   */
  private @Nullable String embeddedValue(TreeElement element, String role) {
    return switch (role) {
      case "textbox", "searchbox" -> valueOrContent(element);
      case "combobox" -> element.is("select") ? chosenOptions(element) : valueOrContent(element);
      case "listbox" -> chosenOptions(element);
      case "meter", "progressbar", "scrollbar", "slider", "spinbutton" -> rangeValue(element);
      default -> null;
    };
  }

  private String valueOrContent(TreeElement element) {
    if (element.is(InputType.PASSWORD)) {
      return "•".repeat(element.handle().value().length());
    }
    return element.is("input") || element.is("textarea")
        ? element.handle().value()
        : fromContent(element, true);
  }

  private String chosenOptions(TreeElement list) {
    return join(
        list.is("select")
            ? FormControl.of(list).selectedOptions()
            : FlatTree.descendants(list, option -> option.attributeIs("aria-selected", "true")));
  }

  private static String rangeValue(TreeElement range) {
    if (range.has("aria-valuetext")) {
      return range.attributeOrEmpty("aria-valuetext");
    }
    if (range.has("aria-valuenow")) {
      return range.attributeOrEmpty("aria-valuenow");
    }
    return range.isControl() ? range.handle().value() : range.attributeOrEmpty("value");
  }

  private String fromHostLanguage(TreeElement element) {
    List<TreeElement> labels = Forms.labels(element);
    String labeled =
        labels.isEmpty()
            ? ""
            : join(labels.stream().filter(label -> !visited.contains(label)).toList());
    if (!Whitespace.isBlank(labeled)) {
      return labeled;
    }
    return switch (element.tag()) {
      case "area", "img" -> element.attributeOrEmpty("alt");
      case "optgroup", "option" -> element.attributeOrEmpty("label");
      case "input" -> buttonCaption(element);
      case "fieldset" -> fromChild(element, "legend");
      case "figure" -> fromChild(element, "figcaption");
      case "table" -> fromChild(element, "caption");
      default -> element.isSvg() ? fromChild(element, "title") : "";
    };
  }

  private String fromChild(TreeElement element, String tag) {
    TreeElement child = element.child(tag);
    return child == null ? "" : join(List.of(child));
  }

  /** The words on an input that is a button; empty for any other. */
  public static String buttonCaption(TreeElement input) {
    String value = input.attribute("value");
    return switch (input.inputType()) {
      case BUTTON -> input.attributeOrEmpty("value");
      case SUBMIT -> value == null ? "Submit" : value;
      case RESET -> value == null ? "Reset" : value;
      case IMAGE ->
          Stream.of("alt", "value", "title")
              .map(input::attributeOrEmpty)
              .filter(text -> !Whitespace.isBlank(text))
              .findFirst()
              .orElse("Submit");
      default -> "";
    };
  }

  private static String hint(TreeElement element) {
    String title = element.attributeOrEmpty("title");
    if (!Whitespace.isBlank(title)) {
      return title;
    }
    boolean isField = element.isControl() && FormControl.of(element).isTextField();
    return element.attributeOrEmpty(
        isField && element.has("placeholder") ? "placeholder" : "aria-placeholder");
  }

  private String fromContent(TreeElement element, boolean withOwnText) {
    StringBuilder text = new StringBuilder(GeneratedContent.text(element, "before"));
    FlatTree.forEachChild(
        element,
        child -> text.append(isOwned(child) ? "" : fromDescendant(child)),
        data -> text.append(withOwnText ? asShown(data, element) : ""));
    text.append(GeneratedContent.text(element, "after"));
    for (TreeElement owned : Labels.references(element, "aria-owns")) {
      if (element.equals(TreeIndex.of(owned).ownerOf(owned))) {
        text.append(' ').append(fromDescendant(owned));
      }
    }
    return text.toString();
  }

  private static boolean isOwned(TreeElement element) {
    return element.has("id") && TreeIndex.of(element).ownerOf(element) != null;
  }

  private String asShown(String text, TreeElement parent) {
    return switch (styles.computed(parent, "text-transform")) {
      case "uppercase" -> text.toUpperCase(Locale.ROOT);
      case "lowercase" -> text.toLowerCase(Locale.ROOT);
      case "capitalize" ->
          FIRST_LETTER.matcher(text).replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
      default -> text;
    };
  }

  private String fromDescendant(TreeElement child) {
    if (visited.contains(child) || FlatTree.holdsCode(child) || isSubmenu(child)) {
      return "";
    }
    if ((styles.isUndisplayed(child) || Exposure.optsOut(child)) && !startedHidden()) {
      return "";
    }
    // Below an invisible element, others may turn visible again.
    String text =
        styles.invisibleBy(child) != null && !startedHidden()
            ? fromContent(child, false)
            : alternative(child, false);
    String display = styles.display(child);
    boolean runsOn = display.equals("inline") || display.equals("contents");
    return runsOn && !standsApart(child) ? text : " " + text + " ";
  }

  private static boolean standsApart(TreeElement element) {
    return switch (element.tag()) {
      case "br", "img", "svg" -> true;
      case "slot" -> false;
      default -> element.has("aria-label") || element.has("aria-labelledby");
    };
  }

  /** As in Chromium, the items below a menu button or a tree item are no part of its name. */
  private boolean isSubmenu(TreeElement element) {
    String role = inReference || !element.has("role") ? "" : Roles.of(element);
    return role.equals("menu") || (role.equals("group") && Roles.of(subject).equals("treeitem"));
  }

  /** A label that is hidden as a whole still names its element, with all that it holds. */
  private boolean startedHidden() {
    return Exposure.hiddenBy(start) != null;
  }
}
