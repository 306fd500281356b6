/** Hooks in plain functions, with or without a call order. */
@NullMarked
package dev.hookline.function;

import org.jspecify.annotations.NullMarked;
