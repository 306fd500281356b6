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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Accessible names, by AccName and HTML-AAM. An instance computes one name. Its {@code add} methods
 * may leave work to later steps, so whatever must follow one goes in {@link NameText#then}.
 */
public final class AccessibleNames {
  private static final Pattern FIRST_LETTER = Pattern.compile("(?<![\\p{L}\\p{N}'’])\\p{L}");

  private final TreeElement subject;
  private final ComputedStyles styles;
  private final NameRules rules;
  private final NameText text;
  private final Set<TreeElement> visited = new HashSet<>();

  /** Where the current walk began: the subject, or one of its labels. */
  private TreeElement start;

  private boolean inReference;

  private AccessibleNames(TreeElement subject) {
    this(subject, NameRules.CHROMIUM);
  }

  private AccessibleNames(TreeElement subject, NameRules rules) {
    this.subject = subject;
    this.rules = rules;
    styles = Page.of(subject).styles();
    text = new NameText(subject);
    start = subject;
  }

  /** The name that assistive technology is told, which is empty for a hidden element. */
  public static String exposed(TreeElement element) {
    return Exposure.hiddenBy(element) == null ? of(element) : "";
  }

  /** The name that the element has when it is not hidden, with white space collapsed. */
  public static String of(TreeElement element) {
    AccessibleNames names = new AccessibleNames(element);
    return names.text.build(() -> names.addAlternative(element, true));
  }

  /** As {@link #of}, but by AccName to the letter where Chromium departs from it. */
  public static String bySpecification(TreeElement element) {
    AccessibleNames names = new AccessibleNames(element, NameRules.SPECIFICATION);
    return names.text.build(() -> names.addAlternative(element, true));
  }

  /** What one label adds to the name of {@code labeled}. */
  static String ofLabel(TreeElement label, TreeElement labeled) {
    AccessibleNames names = new AccessibleNames(labeled);
    names.visited.add(labeled);
    return names.text.build(() -> names.addEach(List.of(label)));
  }

  /** The text of the elements that an attribute of {@code referrer} lists. */
  public static String ofReferences(List<TreeElement> references, TreeElement referrer) {
    AccessibleNames names = new AccessibleNames(referrer);
    names.inReference = true;
    return names.text.build(() -> names.addEach(references));
  }

  /** The text of the element's content, even if a label gives it another name. */
  public static String ofContent(TreeElement element) {
    AccessibleNames names = new AccessibleNames(element);
    return names.text.build(() -> names.addContent(element, true));
  }

  private void addAlternative(TreeElement element, boolean isSubject) {
    List<TreeElement> references =
        inReference ? List.of() : Labels.references(element, "aria-labelledby");
    if (references.isEmpty()) {
      visited.add(element);
      addOwnName(element, isSubject);
      return;
    }
    int mark = text.mark();
    inReference = true;
    addEach(references);
    text.then(
        () -> {
          inReference = false;
          visited.add(element);
          if (text.dropIfBlankFrom(mark)) {
            addOwnName(element, isSubject);
          }
        });
  }

  private void addOwnName(TreeElement element, boolean isSubject) {
    String role = element.is(InputType.PASSWORD) ? "textbox" : Roles.of(element);
    if (!element.equals(subject) && addEmbeddedValue(element, role)) {
      return;
    }
    String label = element.is("slot") ? "" : element.attributeOrEmpty("aria-label");
    if (!Whitespace.isBlank(label)) {
      text.append(label);
      return;
    }
    int mark = text.mark();
    boolean presentational = role.equals("none");
    if (!presentational) {
      addFromHostLanguage(element);
    }
    text.then(
        () -> {
          boolean takesContent =
              isSubject
                  ? Roles.isNamedFromContent(role) || element.isFirst("summary", "details")
                  : inReference
                      || element.equals(start)
                      || !rules.keepsContentToItself(element, role);
          if (takesContent && text.dropIfBlankFrom(mark)) {
            addContent(element, true);
          }
          if (!presentational && (inReference || rules.takesTitle(element, role))) {
            text.then(() -> addHint(element, mark));
          }
        });
  }

  private void addEach(List<TreeElement> labels) {
    TreeElement outer = start;
    for (int i = 0; i < labels.size(); i++) {
      TreeElement label = labels.get(i);
      String gap = i == 0 ? "" : " ";
      text.then(
          () -> {
            text.append(gap);
            start = label;
            addAlternative(label, false);
          });
    }
    text.then(() -> start = outer);
  }

  /** Adds what a control says inside the label of another. Tells whether it is such a control. */
  private boolean addEmbeddedValue(TreeElement element, String role) {
    switch (role) {
      case "textbox", "searchbox" -> {
        if (rules == NameRules.CHROMIUM
            && element.isControl()
            && element.handle().value().isEmpty()) {
          return false;
        }
        addValueOrContent(element);
      }
      case "combobox" -> {
        if (element.is("select")) {
          addEach(chosenOptions(element));
        } else {
          addValueOrContent(element);
        }
      }
      case "listbox" -> addEach(chosenOptions(element));
      case "meter", "progressbar", "scrollbar", "slider", "spinbutton" ->
          text.append(rangeValue(element));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void addValueOrContent(TreeElement element) {
    if (element.is(InputType.PASSWORD)) {
      text.append("•".repeat(element.handle().value().length()));
    } else if (element.is("input") || element.is("textarea")) {
      text.append(element.handle().value());
    } else {
      addContent(element, true);
    }
  }

  /** An option inside a chosen one is left out, since it is read as a part of that one. */
  private static List<TreeElement> chosenOptions(TreeElement list) {
    if (list.is("select")) {
      return FormControl.of(list).selectedOptions();
    }
    List<TreeElement> chosen = new ArrayList<>();
    FlatTree.walk(
        list,
        option -> {
          boolean selected = option.attributeIs("aria-selected", "true");
          if (selected) {
            chosen.add(option);
          }
          return !selected;
        });
    return chosen;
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

  private void addFromHostLanguage(TreeElement element) {
    List<TreeElement> labels = Forms.labels(element);
    if (labels.isEmpty()) {
      addCaption(element);
      return;
    }
    int mark = text.mark();
    addEach(labels.stream().filter(label -> !visited.contains(label)).toList());
    text.then(
        () -> {
          if (text.dropIfBlankFrom(mark)) {
            addCaption(element);
          }
        });
  }

  private void addCaption(TreeElement element) {
    switch (element.tag()) {
      case "area", "img" -> text.append(element.attributeOrEmpty("alt"));
      case "optgroup", "option" -> text.append(element.attributeOrEmpty("label"));
      case "input" -> text.append(buttonCaption(element));
      case "fieldset" -> addChild(element, "legend");
      case "figure" -> addChild(element, "figcaption");
      case "table" -> {
        if (element.child("caption") == null && rules == NameRules.CHROMIUM) {
          text.append(element.attributeOrEmpty("summary"));
        }
        addChild(element, "caption");
      }
      default -> {
        if (element.isSvg()) {
          addChild(element, "title");
        }
      }
    }
  }

  private void addChild(TreeElement element, String tag) {
    TreeElement child = element.child(tag);
    if (child != null) {
      addEach(List.of(child));
    }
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

  /** Falls back on a title or a placeholder, if the element has given nothing since the mark. */
  private void addHint(TreeElement element, int mark) {
    String hint = text.isBlankFrom(mark) ? hint(element) : "";
    if (!hint.isEmpty() && text.dropIfBlankFrom(mark)) {
      text.append(hint);
    }
  }

  private static String hint(TreeElement element) {
    String title = element.attributeOrEmpty(element.has("xlink:title") ? "xlink:title" : "title");
    if (!Whitespace.isBlank(title)) {
      return title;
    }
    boolean isField = element.isControl() && FormControl.of(element).isTextField();
    return element.attributeOrEmpty(
        isField && element.has("placeholder") ? "placeholder" : "aria-placeholder");
  }

  private void addContent(TreeElement element, boolean withOwnText) {
    boolean showsText = withOwnText && (styles.showsText(element) || startedHidden());
    boolean quoted =
        element.is("q")
            && rules == NameRules.CHROMIUM
            && styles.computed(element, "before", "content").isEmpty();
    text.append(quoted ? "“" : GeneratedContent.text(element, "before"));
    FlatTree.forEachChild(
        element,
        child ->
            text.then(
                () -> {
                  if (!isOwned(child)) {
                    addDescendant(child);
                  }
                }),
        data -> text.then(() -> text.append(showsText ? asShown(data, element) : "")));
    String after = quoted ? "”" : GeneratedContent.text(element, "after");
    if (!after.isEmpty()) {
      text.then(() -> text.append(after));
    }
    for (TreeElement owned : Labels.references(element, "aria-owns")) {
      if (element.equals(TreeIndex.of(owned).ownerOf(owned))) {
        text.then(
            () -> {
              text.append(" ");
              addDescendant(owned);
            });
      }
    }
  }

  private static boolean isOwned(TreeElement element) {
    return element.has("id") && TreeIndex.of(element).ownerOf(element) != null;
  }

  private String asShown(String data, TreeElement parent) {
    return switch (styles.computed(parent, "text-transform")) {
      case "uppercase" -> data.toUpperCase(Locale.ROOT);
      case "lowercase" -> data.toLowerCase(Locale.ROOT);
      case "capitalize" ->
          FIRST_LETTER.matcher(data).replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
      default -> data;
    };
  }

  private void addDescendant(TreeElement child) {
    if (visited.contains(child) || FlatTree.holdsCode(child) || isSubmenu(child)) {
      return;
    }
    if (styles.isUndisplayed(child) && !startedHidden()) {
      return;
    }
    String display = styles.display(child);
    boolean runsOn =
        (display.equals("inline") || display.equals("contents"))
            && !standsApart(child)
            && !rules.setsApart(child, display);
    if (Exposure.optsOut(child) && !startedHidden()) {
      text.append(rules == NameRules.CHROMIUM && display.equals("block") ? " " : "");
      return;
    }
    text.append(runsOn ? "" : " ");
    if (styles.invisibleBy(child) != null && !startedHidden()) {
      // Below an invisible element, others may turn visible again.
      addContent(child, false);
    } else {
      addAlternative(child, false);
    }
    if (!runsOn) {
      text.then(() -> text.append(" "));
    }
  }

  private boolean standsApart(TreeElement element) {
    return switch (element.tag()) {
      case "br" -> true;
      case "img", "svg" -> !rules.ignores(element);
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
