package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.page.Page;
import dev.hookline.test.dom.internal.tree.FlatTree;
import dev.hookline.test.dom.internal.tree.QueryCache;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A query run on a page: below one element, or on all of it if {@code within} is null. */
public record PageSearch(
    ElementQuery query, boolean hiddenToo, Page page, @Nullable TreeElement within) {
  private static final QueryCache.Key<List<TreeElement>> WITH_ROLE = new QueryCache.Key<>();

  /** Binds the query to the place where it runs. */
  public PageSearch {
    query = within == null ? query : query.inside(within);
  }

  /** The matches, in the order of the flat tree. */
  public List<TreeElement> matches() {
    // Visibility is tested last, since it takes a walk to the top of the page.
    return candidates(
        element -> hasText(element) && failedFilter(element) == null && hiddenBy(element) == null);
  }

  /** The elements of the right kind that pass a test. */
  List<TreeElement> candidates(Predicate<TreeElement> test) {
    if (!(query instanceof RoleQuery byRole)) {
      return elements(element -> query.considers(element) && test.test(element));
    }
    // Roles follow from the tree and its attributes alone, so one walk serves until they change.
    Object subject = Arrays.asList(byRole.role(), within);
    return page.tree().cache().get(WITH_ROLE, subject, () -> elements(query::considers)).stream()
        .filter(test)
        .toList();
  }

  /** Whether the element has the text sought, if any is. */
  boolean hasText(TreeElement element) {
    TextMatch sought = query.sought();
    if (sought == null) {
      return true;
    }
    for (String text : query.textsOf(element)) {
      if (sought.test(text)) {
        return true;
      }
    }
    return false;
  }

  @Nullable Filter failedFilter(TreeElement element) {
    for (Filter filter : query.filters()) {
      if (!filter.passes(element)) {
        return filter;
      }
    }
    return null;
  }

  @Nullable TreeElement hiddenBy(TreeElement element) {
    return hiddenToo ? null : query.hiddenBy(element);
  }

  /** The searched elements that pass a test. Only a CSS selector looks outside the body. */
  List<TreeElement> elements(Predicate<TreeElement> test) {
    if (within != null || !(query instanceof CssQuery)) {
      return FlatTree.descendantsWithLeftOut(within == null ? page.body() : within, test);
    }
    TreeElement html = page.tree().documentElement();
    List<TreeElement> found = new ArrayList<>(test.test(html) ? List.of(html) : List.of());
    found.addAll(FlatTree.descendantsWithLeftOut(html, test));
    return found;
  }
}
