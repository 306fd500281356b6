package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.query.Query;

/** Says which elements to look for. Immutable, and usable on any screen. See {@link DomTests}. */
public sealed class Finder permits RoleFinder {
  final Query query;
  final boolean hiddenToo;

  Finder(Query query, boolean hiddenToo) {
    this.query = query;
    this.hiddenToo = hiddenToo;
  }

  /** Also finds the elements that are hidden. */
  public Finder includingHidden() {
    return new Finder(query, true);
  }

  @Override
  public final String toString() {
    return query.subject() + " that " + query.condition();
  }
}
