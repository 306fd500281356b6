package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Whitespace;
import java.util.stream.Stream;

/** Accessible descriptions, by AccName and HTML-AAM. */
public final class AccessibleDescription {
  private AccessibleDescription() {}

  /** The element's description, with white space collapsed; empty if it has none. */
  public static String of(LiveElement element) {
    String text = Names.ofReferences(Labels.references(element, "aria-describedby"), element);
    if (text.isEmpty()) {
      text = Whitespace.collapse(element.attributeOrEmpty("aria-description"));
    }
    if (!text.isEmpty()) {
      return text;
    }
    // What the host language offers describes the element only if it does not name it.
    String name = Names.of(element);
    return Stream.of(fromHostLanguage(element), element.attributeOrEmpty("title"))
        .map(Whitespace::collapse)
        .filter(spare -> !spare.isEmpty() && !spare.equals(name))
        .findFirst()
        .orElse("");
  }

  private static String fromHostLanguage(LiveElement element) {
    if (Names.isSvg(element)) {
      return fromChild(element, element.child("desc") == null ? "title" : "desc");
    }
    return switch (element.tag()) {
      case "table" -> fromChild(element, "caption");
      case "summary" -> Names.ofContent(element);
      case "input" -> element.inputType().isButton() ? element.attributeOrEmpty("value") : "";
      default -> "";
    };
  }

  private static String fromChild(LiveElement element, String tag) {
    LiveElement child = element.child(tag);
    return child == null ? "" : Names.ofLabel(child, element);
  }
}
