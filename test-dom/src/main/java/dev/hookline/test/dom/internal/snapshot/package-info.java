/** The accessibility tree as text. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.snapshot;

import org.jspecify.annotations.NullMarked;
