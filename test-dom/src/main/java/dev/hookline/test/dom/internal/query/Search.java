package dev.hookline.test.dom.internal.query;

import dev.hookline.test.dom.internal.page.Findings;
import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.page.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.DomNode;
import org.jspecify.annotations.Nullable;

/** A query run on a page: below one element, or on all of it if {@code within} is null. */
public record Search(Query query, boolean hiddenToo, Page page, @Nullable LiveElement within) {
  private record WithRole(String role, @Nullable LiveElement within)
      implements Findings.Key<List<LiveElement>> {}

  /** The matches, in the order of the flat tree. */
  public List<LiveElement> matches() {
    // Hidden-ness comes last, since it means a walk to the top of the page.
    return candidates(
        element -> hasText(element) && failedFilter(element) == null && hiddenBy(element) == null);
  }

  /** The elements of the right kind that pass a test. */
  List<LiveElement> candidates(Predicate<LiveElement> test) {
    if (!(query instanceof RoleQuery byRole)) {
      return elements(element -> query.considers(element) && test.test(element));
    }
    // Roles follow from the tree and its attributes alone, so one walk serves until they change.
    WithRole key = new WithRole(byRole.role(), within);
    return page.findings().get(key, () -> elements(query::considers)).stream()
        .filter(test)
        .toList();
  }

  /** Whether the element has the text sought, if any is. */
  boolean hasText(LiveElement element) {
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

  @Nullable Filter failedFilter(LiveElement element) {
    for (Filter filter : query.filters()) {
      if (!filter.passes(element)) {
        return filter;
      }
    }
    return null;
  }

  @Nullable LiveElement hiddenBy(LiveElement element) {
    return hiddenToo ? null : query.hiddenBy(element);
  }

  /** The elements in reach that pass a test. Only a selector reaches outside the body. */
  List<LiveElement> elements(Predicate<LiveElement> test) {
    if (within != null || !(query instanceof CssQuery)) {
      return FlatTree.descendants(
          within == null ? page.body() : within, Search::forEachChild, test);
    }
    LiveElement html = LiveElement.of(page.html().getDocumentElement());
    List<LiveElement> found = new ArrayList<>(test.test(html) ? List.of(html) : List.of());
    found.addAll(FlatTree.descendants(html, Search::forEachChild, test));
    return found;
  }

  /** The flat tree's children, then those that it leaves out, which count as hidden. */
  private static void forEachChild(LiveElement element, Consumer<DomNode> action) {
    FlatTree.forEachChild(element, action);
    if (element.shadowRoot() != null || !FlatTree.assignedNodes(element).isEmpty()) {
      for (DomElement child : element.node().getChildElements()) {
        if (FlatTree.assignedSlot(child) == null) {
          action.accept(child);
        }
      }
    }
  }
}
