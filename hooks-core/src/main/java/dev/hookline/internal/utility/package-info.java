/** Picks rules from a generated sheet of utility classes. Not public API. */
@NullMarked
package dev.hookline.internal.utility;

import org.jspecify.annotations.NullMarked;
