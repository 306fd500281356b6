/** Fetching and decoding linked and imported style sheets. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.style.sheet;

import org.jspecify.annotations.NullMarked;
