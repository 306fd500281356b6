package dev.hookline.test.dom.internal.browse;

import dev.hookline.test.dom.internal.fetch.Fetched;

/**
 * A navigation that has been made.
 *
 * @param mayMiss whether a sound site could answer "not found": to what a person has entered in a
 *     search form, on a reload, or from a page that the history has kept since earlier
 */
public record Load(Fetched fetched, boolean mayMiss) {}
