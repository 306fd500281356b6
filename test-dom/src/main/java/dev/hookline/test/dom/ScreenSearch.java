package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.query.Explanation;
import dev.hookline.test.dom.internal.query.PageSearch;
import dev.hookline.test.dom.internal.tree.TreeElement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search and wraps its matches for a test. It does the work of each method of {@link
 * Searchable}.
 */
record ScreenSearch(Session session, Finder finder, @Nullable TreeElement within) {
  /** Runs what is due, and prepares a search of that place. */
  static ScreenSearch of(Searchable place, Finder finder) {
    Objects.requireNonNull(finder, "The finder is null.");
    Session session = settled(place);
    TreeElement within = place instanceof PageElement inside ? inside.element : null;
    return new ScreenSearch(session, finder, within);
  }

  /** Runs what is due, and gives the element that stands for that place. */
  static TreeElement top(Searchable place) {
    Session session = settled(place);
    return place instanceof PageElement inside ? inside.element : session.page().body();
  }

  private static Session settled(Searchable place) {
    if (place instanceof PageElement inside) {
      inside.settled();
      return inside.session;
    }
    Session session = ((Screen) place).session;
    session.settle();
    return session;
  }

  /** Made for each try, since a refresh may bring another page during a wait. */
  private PageSearch search() {
    if (within != null) {
      session.requireCurrent(within);
    }
    return new PageSearch(finder.query, finder.hiddenToo, session.page(), within);
  }

  List<PageElement> all() {
    return search().matches().stream().map(match -> new PageElement(session, match)).toList();
  }

  Optional<PageElement> single() {
    List<TreeElement> matches = search().matches();
    if (matches.size() > 1) {
      throw new AssertionError(session.withNotes(explanation().many(matches)));
    }
    return matches.isEmpty()
        ? Optional.empty()
        : Optional.of(new PageElement(session, matches.get(0)));
  }

  /** Present once there is no match. */
  Optional<Boolean> absence() {
    return search().matches().isEmpty() ? Optional.of(true) : Optional.empty();
  }

  Explanation explanation() {
    return new Explanation(search());
  }
}
