package dev.hookline.test.dom;

import dev.hookline.test.dom.internal.page.LiveElement;

/** The inside of one element, as a place to search. */
abstract sealed class Scope implements Searchable permits PageElement {
  final Session session;
  final LiveElement element;

  Scope(Session session, LiveElement element) {
    this.session = session;
    this.element = element;
  }
}
