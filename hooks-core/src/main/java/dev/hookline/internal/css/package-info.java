/** Reads and prints the rules of a style sheet, by CSS Syntax. Not public API. */
@NullMarked
package dev.hookline.internal.css;

import org.jspecify.annotations.NullMarked;
