package dev.hookline.test.dom.internal.a11y;

import dev.hookline.test.dom.internal.forms.Forms;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeIndex;
import dev.hookline.test.dom.internal.tree.Whitespace;
import java.util.ArrayList;
import java.util.List;

/** The labels that an author gave an element. */
public final class Labels {
  private Labels() {}

  /** Each text that labels the element: its {@code <label>}s and its ARIA labels. */
  public static List<String> of(TreeElement element) {
    List<String> texts = new ArrayList<>();
    for (TreeElement label : Forms.labels(element)) {
      texts.add(AccessibleNames.ofLabel(label, element));
    }
    List<TreeElement> references = references(element, "aria-labelledby");
    for (TreeElement reference : references) {
      texts.add(AccessibleNames.ofLabel(reference, element));
    }
    if (references.size() > 1) {
      texts.add(AccessibleNames.of(element));
    }
    if (element.has("aria-label")) {
      texts.add(Whitespace.collapse(element.attributeOrEmpty("aria-label")));
    }
    return texts;
  }

  /** The elements that an attribute lists by id, which must be in the same tree. */
  public static List<TreeElement> references(TreeElement element, String attribute) {
    if (!element.has(attribute)) {
      return List.of();
    }
    TreeIndex index = TreeIndex.of(element);
    List<TreeElement> found = new ArrayList<>();
    for (String id : Whitespace.tokens(element.attribute(attribute))) {
      TreeElement reference = index.byId(id);
      if (reference != null) {
        found.add(reference);
      }
    }
    return found;
  }
}
