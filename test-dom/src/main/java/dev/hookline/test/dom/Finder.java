package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.query.ElementQuery;

/** Says which elements to look for. Immutable, and usable on any screen. See {@link DomTests}. */
public sealed class Finder permits RoleFinder {
  final ElementQuery query;
  final boolean hiddenToo;

  Finder(ElementQuery query, boolean hiddenToo) {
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
