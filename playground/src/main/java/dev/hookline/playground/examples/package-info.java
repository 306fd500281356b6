/** The components that the playground shows. */
@NullMarked
package dev.hookline.playground.examples;

import org.jspecify.annotations.NullMarked;
