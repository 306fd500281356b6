/** Reads design tokens and writes them as custom properties. Not public API. */
@NullMarked
package dev.hookline.internal.tokens;

import org.jspecify.annotations.NullMarked;
