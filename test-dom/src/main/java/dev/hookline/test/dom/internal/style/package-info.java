/** CSS selectors as tests on a page's elements. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.style;

import org.jspecify.annotations.NullMarked;
