/** Strict mode. Not public API. */
@NullMarked
package dev.hookline.test.internal.strict;

import org.jspecify.annotations.NullMarked;
