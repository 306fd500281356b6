package dev.hookline.test.dom.internal.explore;

import dev.hookline.test.dom.internal.query.TextMatch;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.internal.explore.Wordings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** An item of a list or a table. Its controls often have its data in their names. */
final class Row {
  private static final Set<String> TAGS = Set.of("li", "tr", "article");
  private static final Set<String> ROLES =
      Set.of("listitem", "row", "article", "option", "treeitem");
  private static final int MOST_TEXTS = 8;
  private static final int LONGEST_VERB = 30;

  private final List<String> texts = new ArrayList<>();

  static boolean isOne(TreeElement element) {
    return TAGS.contains(element.tag()) || ROLES.contains(element.attributeOrEmpty("role"));
  }

  /** Notes a text that is in this row, and in none of its controls. */
  void add(String text) {
    if (texts.size() < MOST_TEXTS) {
      texts.add(TextMatch.normalise(text));
    }
  }

  /** Makes "Remove …" of "Remove milk", if this row says "milk" or that has been typed. */
  String withoutData(String name, Control.Sort sort, Set<String> typed) {
    for (String text : texts) {
      int start = name.lastIndexOf(text);
      int end = start + text.length();
      if (start >= 0
          && text.length() < name.length()
          && isEdge(name, start - 1)
          && isEdge(name, end)) {
        return name.substring(0, start) + Wordings.DATA + name.substring(end);
      }
    }
    if (sort != Control.Sort.BUTTON && typed.contains(name)) {
      return Wordings.DATA;
    }
    for (int space = name.indexOf(' ');
        space > 0 && space < LONGEST_VERB;
        space = name.indexOf(' ', space + 1)) {
      if (typed.contains(name.substring(space + 1))) {
        return name.substring(0, space + 1) + Wordings.DATA;
      }
    }
    return name;
  }

  private static boolean isEdge(String name, int index) {
    return index < 0 || index == name.length() || !Character.isLetterOrDigit(name.charAt(index));
  }
}
