package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Labels;
import dev.hookline.test.dom.internal.forms.FormControl;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.List;

/** The kinds of text by which an element can be found. */
public enum TextSource {
  TEXT("has the text"),
  LABEL("is labelled"),
  PLACEHOLDER("has the placeholder"),
  DISPLAY_VALUE("shows the value"),
  ALT_TEXT("has the alt text"),
  TITLE("has the title"),
  TEST_ID("has the test id");

  final String phrase;

  TextSource(String phrase) {
    this.phrase = phrase;
  }

  /** The element's texts of this kind; none if it cannot have any. */
  public List<String> textsOf(TreeElement element) {
    return switch (this) {
      case TEXT -> text(element);
      case LABEL -> Labels.of(element);
      case PLACEHOLDER -> attribute(element, "placeholder");
      case DISPLAY_VALUE -> displayValues(element);
      case ALT_TEXT -> takesAlt(element) ? attribute(element, "alt") : List.of();
      case TITLE -> titles(element);
      case TEST_ID -> attribute(element, "data-testid");
    };
  }

  private static List<String> attribute(TreeElement element, String name) {
    String value = element.attribute(name);
    return value == null ? List.of() : List.of(value);
  }

  private static boolean takesAlt(TreeElement element) {
    return element.is("img")
        || element.is("input")
        || element.is("area")
        || element.tag().contains("-");
  }

  private static List<String> titles(TreeElement element) {
    TreeElement title = element.is("svg") ? element.child("title") : null;
    return title == null ? attribute(element, "title") : List.of(title.text());
  }

  private static List<String> displayValues(TreeElement element) {
    if (element.is("select")) {
      return FormControl.of(element).selectedOptions().stream().map(TextSource::caption).toList();
    }
    boolean showsValue =
        element.is("textarea") || (element.is("input") && !element.inputType().isCheckable());
    return showsValue ? List.of(FormControl.of(element).value()) : List.of();
  }

  private static String caption(TreeElement option) {
    String label = option.attributeOrEmpty("label");
    return label.isEmpty() ? Whitespace.collapse(option.text()) : label;
  }

  private static List<String> text(TreeElement element) {
    if (element.is("slot") || FlatTree.holdsCode(element)) {
      return List.of();
    }
    String text = element.is("input") ? AccessibleNames.buttonCaption(element) : ownText(element);
    // Otherwise a loose pattern or predicate would match every wrapper.
    return Whitespace.isBlank(text) ? List.of() : List.of(text);
  }

  /** A slot has no box, so the text in it belongs to its parent. */
  private static String ownText(TreeElement element) {
    StringBuilder text = new StringBuilder();
    FlatTree.forEachChild(
        element,
        child -> {
          if (child.is("slot")) {
            text.append(ownText(child));
          } else if (child.is("br")) {
            text.append(' ');
          }
        },
        text::append);
    return text.toString();
  }
}
