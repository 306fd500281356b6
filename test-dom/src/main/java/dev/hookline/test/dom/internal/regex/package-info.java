/** JavaScript's regular expressions, as the {@code v} flag reads them. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.regex;

import org.jspecify.annotations.NullMarked;
