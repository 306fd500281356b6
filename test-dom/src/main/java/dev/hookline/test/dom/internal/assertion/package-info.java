/** Each assertion and its wording, for AssertJ and Kotest to share. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.assertion;

import org.jspecify.annotations.NullMarked;
