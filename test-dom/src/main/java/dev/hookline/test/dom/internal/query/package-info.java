/** Finds elements, and explains a search that failed. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.query;

import org.jspecify.annotations.NullMarked;
