package dev.hookline.test.dom.internal.action;

import dev.hookline.test.dom.internal.a11y.AccessibleNames;
import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.query.Descriptions;
import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.query.TextSource;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** An element as it was at one moment, which a later failure can name although it has changed. */
record Named(String kind, String name) {
  static Named of(TreeElement element) {
    String role = Roles.of(element);
    String name = AccessibleNames.of(element);
    if (name.isEmpty() && !element.isControl()) {
      name = String.join("", TextSource.TEXT.textsOf(element));
    }
    // A field with no label is best told from the others by its id or its name.
    boolean byRole = Descriptions.isTelling(role) && !(name.isEmpty() && element.isControl());
    return new Named(byRole ? role : element.toString(), name);
  }

  /** As in {@code button "Go"}. */
  @Override
  public String toString() {
    return name.isBlank() ? kind : kind + " " + Descriptions.quote(TextMatch.normalise(name));
  }
}
