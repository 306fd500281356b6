/** Checks the versions of other libraries, and evens out their differences. Not public API. */
@NullMarked
package dev.hookline.internal.library;

import org.jspecify.annotations.NullMarked;
