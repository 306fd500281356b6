package dev.hookline.test.dom.internal.forms;

import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.InputType;
import dev.hookline.test.dom.internal.tree.TreeElement;
import dev.hookline.test.dom.internal.tree.TreeNode;
import dev.hookline.test.dom.internal.tree.TreeText;
import java.text.Bidi;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** The direction of a field's text, which its {@code dirname} attribute submits. */
final class TextDirection {
  private static final Set<String> NOT_PROSE = Set.of("bdi", "script", "style", "textarea");

  private TextDirection() {}

  static String of(TreeElement field) {
    for (TreeElement above = field; above != null; above = FlatTree.parent(above)) {
      if (above.attributeIs("dir", "auto")) {
        String text = above.equals(field) ? FormControl.of(field).value() : proseOf(above);
        return new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight()
            ? "ltr"
            : "rtl";
      }
      if (hasDirection(above)) {
        return above.attributeOrEmpty("dir");
      }
      if (above.is(InputType.TEL)) {
        break;
      }
    }
    return "ltr";
  }

  private static boolean hasDirection(TreeElement element) {
    return element.attributeIs("dir", "ltr")
        || element.attributeIs("dir", "rtl")
        || element.attributeIs("dir", "auto");
  }

  /** The text inside, without the parts that have a direction of their own. */
  private static String proseOf(TreeElement top) {
    StringBuilder prose = new StringBuilder();
    Deque<TreeNode> left = new ArrayDeque<>(top.children());
    while (!left.isEmpty()) {
      TreeNode node = left.pop();
      if (node instanceof TreeText text) {
        prose.append(text.text());
      } else if (node instanceof TreeElement element
          && !hasDirection(element)
          && !NOT_PROSE.contains(element.tag())) {
        List<TreeNode> children = element.children();
        for (int i = children.size() - 1; i >= 0; i--) {
          left.push(children.get(i));
        }
      }
    }
    return prose.toString();
  }
}
