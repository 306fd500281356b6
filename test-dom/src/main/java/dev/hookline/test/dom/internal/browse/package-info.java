/** The tab in which a visitor goes from page to page. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.browse;

import org.jspecify.annotations.NullMarked;
