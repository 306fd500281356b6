package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.page.Forms;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.TreeIndex;
import dev.hookline.test.dom.internal.page.Whitespace;
import java.util.ArrayList;
import java.util.List;

/** The labels that an author gave an element. */
public final class Labels {
  private Labels() {}

  /** Each text that labels the element: its {@code <label>}s and its ARIA labels. */
  public static List<String> of(LiveElement element) {
    List<String> texts = new ArrayList<>();
    for (LiveElement label : Forms.labels(element)) {
      texts.add(Names.ofLabel(label, element));
    }
    List<LiveElement> references = references(element, "aria-labelledby");
    for (LiveElement reference : references) {
      texts.add(Names.ofLabel(reference, element));
    }
    if (references.size() > 1) {
      texts.add(Names.of(element));
    }
    if (element.has("aria-label")) {
      texts.add(Whitespace.collapse(element.attributeOrEmpty("aria-label")));
    }
    return texts;
  }

  /** The elements that an attribute lists by id, which must be in the same tree. */
  static List<LiveElement> references(LiveElement element, String attribute) {
    if (!element.has(attribute)) {
      return List.of();
    }
    TreeIndex index = TreeIndex.of(element);
    List<LiveElement> found = new ArrayList<>();
    for (String id : Whitespace.tokens(element.attribute(attribute))) {
      LiveElement reference = index.byId(id);
      if (reference != null) {
        found.add(reference);
      }
    }
    return found;
  }
}
