package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.page.LiveElement;
import dev.hookline.test.dom.internal.query.Explanation;
import dev.hookline.test.dom.internal.query.Search;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A search whose results are for a test: the work behind each verb of {@link Searchable}. */
record Lookup(Session session, Search search) {
  /** Runs what is due, and prepares a search of that place. */
  static Lookup of(Searchable place, Finder finder) {
    Objects.requireNonNull(finder, "The finder is null.");
    Session session = settled(place);
    LiveElement within = place instanceof PageElement inside ? inside.element : null;
    return new Lookup(session, new Search(finder.query, finder.hiddenToo, session.page(), within));
  }

  /** Runs what is due, and gives the element that stands for that place. */
  static LiveElement top(Searchable place) {
    Session session = settled(place);
    return place instanceof PageElement inside ? inside.element : session.page().body();
  }

  private static Session settled(Searchable place) {
    Session session =
        place instanceof PageElement inside ? inside.session : ((Screen) place).session;
    session.settle();
    return session;
  }

  List<PageElement> all() {
    return search.matches().stream().map(match -> new PageElement(session, match)).toList();
  }

  Optional<PageElement> single() {
    List<LiveElement> matches = search.matches();
    if (matches.size() > 1) {
      throw new AssertionError(session.withPending(explanation().many(matches)));
    }
    return matches.isEmpty()
        ? Optional.empty()
        : Optional.of(new PageElement(session, matches.get(0)));
  }

  /** Present once there is no match. */
  Optional<Boolean> absence() {
    return search.matches().isEmpty() ? Optional.of(true) : Optional.empty();
  }

  Explanation explanation() {
    return new Explanation(search);
  }
}
