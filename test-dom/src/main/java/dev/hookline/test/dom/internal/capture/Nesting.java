package dev.hookline.test.dom.internal.capture;

import static dev.hookline.test.dom.internal.capture.InertAttributes.words;

import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.Map;
import java.util.Set;

/** Finds what a component can build and a parser would not, such as a div in a paragraph. */
final class Nesting {
  private static final Set<String> ROWS = Set.of("tr");
  private static final Map<String, Set<String>> TABLE_CHILDREN =
      Map.of(
          "table",
          words("caption colgroup tbody tfoot thead"),
          "colgroup",
          words("col"),
          "tbody",
          ROWS,
          "tfoot",
          ROWS,
          "thead",
          ROWS,
          "tr",
          words("td th"));
  private static final Set<String> TABLE_PARTS =
      words("caption col colgroup tbody td tfoot th thead tr");
  private static final Set<String> ENDING_A_PARAGRAPH =
      words(
          """
          address article aside blockquote center dd details dialog dir div dl dt fieldset
          figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre
          search section summary table ul""");
  private static final Set<String> NEVER_NESTED = words("a button form");

  private Nesting() {}

  /** Whether a parser would move or drop this element. */
  static boolean isUnparsable(TreeElement element) {
    String tag = element.tag();
    TreeElement parent = element.parent();
    Set<String> allowed = parent == null ? null : TABLE_CHILDREN.get(parent.tag());
    if (allowed != null) {
      return !allowed.contains(tag);
    }
    return TABLE_PARTS.contains(tag)
        || (ENDING_A_PARAGRAPH.contains(tag) && element.ancestor("p") != null)
        || (NEVER_NESTED.contains(tag) && !element.isSvg() && element.ancestor(tag) != null);
  }
}
