package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Whitespace;
import java.util.stream.Collectors;

/** Accessible descriptions, by AccName and HTML-AAM. */
public final class AccessibleDescription {
  private AccessibleDescription() {}

  /** The element's description, with white space collapsed; empty if it has none. */
  public static String of(LiveElement element) {
    String text =
        Labels.references(element, "aria-describedby").stream()
            .map(reference -> Names.ofLabel(reference, element))
            .collect(Collectors.joining(" "));
    if (Whitespace.isBlank(text)) {
      text = element.attributeOrEmpty("aria-description");
    }
    String title = Whitespace.collapse(element.attributeOrEmpty("title"));
    return Whitespace.isBlank(text) && !title.equals(Names.of(element))
        ? title
        : Whitespace.collapse(text);
  }
}
