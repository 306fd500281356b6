/** Spells tests that Hookline writes. Not public API. */
@NullMarked
package dev.hookline.test.internal.code;

import org.jspecify.annotations.NullMarked;
