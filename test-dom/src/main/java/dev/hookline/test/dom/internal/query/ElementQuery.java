package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way of finding elements: each offers some texts, one of which must be the one sought. */
public interface ElementQuery {
  /** Whether the element is of the kind sought, whatever its texts. Must be cheap. */
  default boolean considers(TreeElement element) {
    return true;
  }

  /** This query as it runs inside an element. */
  default ElementQuery inside(TreeElement scope) {
    return this;
  }

  /** The texts by which this query knows an element. */
  List<String> textsOf(TreeElement element);

  /** The text sought; null if any will do. */
  @Nullable TextMatch sought();

  /** What else must be true of a match. */
  default List<Filter> filters() {
    return List.of();
  }

  /** What keeps a matching element from being found, if anything. */
  default @Nullable TreeElement hiddenBy(TreeElement element) {
    return Page.of(element).styles().hiddenBy(element);
  }

  /** The noun for what is sought, such as {@code button}. */
  default String subject() {
    return "element";
  }

  /** What is asked of it, such as {@code is named "Add"}. */
  String condition();
}
