/** Reads HTML into a page. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.load;

import org.jspecify.annotations.NullMarked;
