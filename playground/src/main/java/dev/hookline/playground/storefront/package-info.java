/** An example to copy from: a shop written on Hookline's public API and served as an island. */
@NullMarked
package dev.hookline.playground.storefront;

import org.jspecify.annotations.NullMarked;
