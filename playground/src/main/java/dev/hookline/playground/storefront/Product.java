package dev.hookline.playground.storefront;

import java.util.Locale;
import java.util.stream.Stream;

/**
 * Something for sale.
 *
 * @param picture SVG that is put into the page as it is, so never a visitor's
 */
record Product(String id, String name, String about, Money price, String picture) {
  /** Whether each word of the query is in the name or the description, in any case. */
  boolean matches(String query) {
    String text = (name + " " + about).toLowerCase(Locale.ROOT);
    return Stream.of(query.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
  }
}
