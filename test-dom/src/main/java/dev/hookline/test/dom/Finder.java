package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.query.Query;

/** Says which elements to look for. Immutable, and usable on any screen. See {@link DomTests}. */
public sealed class Finder permits RoleFinder {
  final Query query;

  Finder(Query query) {
    this.query = query;
  }

  @Override
  public final String toString() {
    return query.subject() + " that " + query.condition();
  }
}
