package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.page.LiveElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One way of finding elements: each offers some texts, one of which must be the one sought. */
public interface Query {
  /** Whether the element is of the kind sought, whatever its texts. Must be cheap. */
  default boolean considers(LiveElement element) {
    return true;
  }

  /** The texts by which this query knows an element. */
  List<String> textsOf(LiveElement element);

  /** The text sought; null if any will do. */
  @Nullable TextMatch sought();

  /** What else must be true of a match. */
  default List<Filter> filters() {
    return List.of();
  }

  /** What keeps a matching element from being found, if anything. */
  default @Nullable LiveElement hiddenBy(LiveElement element) {
    return element.page().styles().hiddenBy(element);
  }

  /** The noun for what is sought, such as {@code button}. */
  default String subject() {
    return "element";
  }

  /** What is asked of it, such as {@code is named "Add"}. */
  String condition();
}
