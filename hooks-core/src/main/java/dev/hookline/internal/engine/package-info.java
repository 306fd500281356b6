/** The render and commit cycle that every host shares. Not public API. */
@NullMarked
package dev.hookline.internal.engine;

import org.jspecify.annotations.NullMarked;
