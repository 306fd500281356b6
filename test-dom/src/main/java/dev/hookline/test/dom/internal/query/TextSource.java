package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.Labels;
import dev.hookline.test.dom.internal.a11y.Names;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Whitespace;
import java.util.List;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomText;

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
  public List<String> textsOf(LiveElement element) {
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

  private static List<String> attribute(LiveElement element, String name) {
    String value = element.attribute(name);
    return value == null ? List.of() : List.of(value);
  }

  private static boolean takesAlt(LiveElement element) {
    return element.is("img")
        || element.is("input")
        || element.is("area")
        || element.tag().contains("-");
  }

  private static List<String> titles(LiveElement element) {
    LiveElement title = element.is("svg") ? element.child("title") : null;
    return title == null ? attribute(element, "title") : List.of(title.text());
  }

  private static List<String> displayValues(LiveElement element) {
    if (element.is("select")) {
      return element.control().selectedOptions().stream().map(TextSource::caption).toList();
    }
    boolean showsValue =
        element.is("textarea") || (element.is("input") && !element.inputType().isCheckable());
    return showsValue ? List.of(element.control().value()) : List.of();
  }

  private static String caption(LiveElement option) {
    String label = option.attributeOrEmpty("label");
    return label.isEmpty() ? Whitespace.collapse(option.text()) : label;
  }

  private static List<String> text(LiveElement element) {
    if (element.is("slot") || FlatTree.holdsCode(element)) {
      return List.of();
    }
    String text = element.is("input") ? Names.buttonCaption(element) : ownText(element);
    // Otherwise a loose pattern or predicate would match every wrapper.
    return Whitespace.isBlank(text) ? List.of() : List.of(text);
  }

  /** A slot has no box, so the text in it belongs to its parent. */
  private static String ownText(LiveElement element) {
    StringBuilder text = new StringBuilder();
    FlatTree.forEachChild(
        element,
        node -> {
          if (node instanceof DomText data) {
            text.append(data.getData());
          } else if (node instanceof DomElement child && LiveElement.of(child).is("slot")) {
            text.append(ownText(LiveElement.of(child)));
          } else if (node.getNodeName().equals("br")) {
            text.append(' ');
          }
        });
    return text.toString();
  }
}
