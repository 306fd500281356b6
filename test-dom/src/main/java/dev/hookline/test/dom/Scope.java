package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.page.FlatTree;
import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.query.Search;
import java.util.List;
import java.util.Optional;

/**
 * A place to look for elements: the whole screen, or the inside of one element. Every call first
 * runs the renders and effects that are due, and throws any error that they or a handler raised.
 */
public abstract sealed class Scope permits Screen, PageElement {
  final Session session;
  final LiveElement element;

  Scope(Session session, LiveElement element) {
    this.session = session;
    this.element = element;
  }

  /** The one match. Fails if there is none, or more than one. */
  public final PageElement get(Finder finder) {
    return query(finder)
        .orElseThrow(() -> new AssertionError(session.withPending(search(finder).explainNone())));
  }

  /** Every match, in the page's order; empty if there is none. */
  public final List<PageElement> getAll(Finder finder) {
    session.settle();
    return search(finder).matches().stream().map(match -> new PageElement(session, match)).toList();
  }

  /** The one match, if any. Fails if there is more than one. */
  public final Optional<PageElement> query(Finder finder) {
    session.settle();
    return single(finder);
  }

  /** Waits on the wall clock for other threads to bring one match. Virtual time stands still. */
  public final PageElement find(Finder finder) {
    return session.await(() -> single(finder), () -> search(finder).explainNone());
  }

  /** All the text in here, hidden or not, with shadow trees and slots resolved. */
  public final String text() {
    session.settle();
    return FlatTree.text(element);
  }

  private Optional<PageElement> single(Finder finder) {
    Search search = search(finder);
    List<LiveElement> matches = search.matches();
    if (matches.size() > 1) {
      throw new AssertionError(search.explainMany(matches));
    }
    return matches.isEmpty()
        ? Optional.empty()
        : Optional.of(new PageElement(session, matches.get(0)));
  }

  private Search search(Finder finder) {
    return new Search(finder.query, element);
  }
}
