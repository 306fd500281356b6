/** Shows values in messages. Not public API. */
@NullMarked
package dev.hookline.test.internal.text;

import org.jspecify.annotations.NullMarked;
