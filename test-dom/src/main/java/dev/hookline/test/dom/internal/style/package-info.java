/** Computed styles, and what they let a person see. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.style;

import org.jspecify.annotations.NullMarked;
