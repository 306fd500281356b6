package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.a11y.Roles;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.TreeElement;

/** Short descriptions of elements, for failures. */
public final class Descriptions {
  private static final int LONGEST_TEXT = 60;

  private Descriptions() {}

  /** The likes of {@code button "Add" (in <todo-list>)}. */
  public static String of(TreeElement element, String text) {
    String role = Roles.of(element);
    StringBuilder description = new StringBuilder(isTelling(role) ? role : element.toString());
    if (!text.isBlank()) {
      description.append(' ').append(quote(TextMatch.normalise(text)));
    }
    TreeElement component =
        FlatTree.closest(element, above -> !above.equals(element) && above.tag().contains("-"));
    if (component != null) {
      description.append(" (in <").append(component.tag()).append(">)");
    }
    return description.toString();
  }

  /** Whether a role says anything about its element. */
  public static boolean isTelling(String role) {
    return !role.isEmpty() && !role.equals("generic") && !role.equals("none");
  }

  /** The start of a text, in quotes, with escapes for what could not be seen. */
  public static String quote(String text) {
    return '"' + Escapes.show(shorten(text, LONGEST_TEXT)) + '"';
  }

  /** Cuts a text to a number of characters, and marks the cut. */
  public static String shorten(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest)) + "…";
  }
}
