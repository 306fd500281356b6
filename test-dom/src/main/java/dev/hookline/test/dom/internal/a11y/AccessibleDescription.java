package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.stream.Stream;

/** Accessible descriptions, by AccName and HTML-AAM. */
public final class AccessibleDescription {
  private AccessibleDescription() {}

  /** The element's description, with white space collapsed; empty if it has none. */
  public static String of(TreeElement element) {
    String text =
        AccessibleNames.ofReferences(Labels.references(element, "aria-describedby"), element);
    if (text.isEmpty()) {
      text = Whitespace.collapse(element.attributeOrEmpty("aria-description"));
    }
    if (!text.isEmpty()) {
      return text;
    }
    // A text from HTML, such as a title, is the description only if it is not already the name.
    String name = AccessibleNames.of(element);
    return Stream.of(fromHostLanguage(element), element.attributeOrEmpty("title"))
        .map(Whitespace::collapse)
        .filter(spare -> !spare.isEmpty() && !spare.equals(name))
        .findFirst()
        .orElse("");
  }

  private static String fromHostLanguage(TreeElement element) {
    if (element.isSvg()) {
      return fromChild(element, element.child("desc") == null ? "title" : "desc");
    }
    return switch (element.tag()) {
      case "table" -> fromChild(element, "caption");
      case "summary" -> AccessibleNames.ofContent(element);
      case "input" -> element.inputType().isButton() ? element.attributeOrEmpty("value") : "";
      default -> "";
    };
  }

  private static String fromChild(TreeElement element, String tag) {
    TreeElement child = element.child(tag);
    return child == null ? "" : AccessibleNames.ofLabel(child, element);
  }
}
