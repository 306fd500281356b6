/** What the harnesses share. Not public API. */
@NullMarked
package dev.hookline.test.internal;

import org.jspecify.annotations.NullMarked;
