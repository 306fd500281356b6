/** The search behind the explorers of screens and of bare hooks. Not public API. */
@NullMarked
package dev.hookline.test.internal.explore;

import org.jspecify.annotations.NullMarked;
