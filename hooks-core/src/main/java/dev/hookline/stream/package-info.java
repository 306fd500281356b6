/** A hook as a reactive stream. */
@NullMarked
package dev.hookline.stream;

import org.jspecify.annotations.NullMarked;
