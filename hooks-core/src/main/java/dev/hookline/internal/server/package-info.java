/** Renders to HTML text, with no browser and no effects. Not public API. */
@NullMarked
package dev.hookline.internal.server;

import org.jspecify.annotations.NullMarked;
