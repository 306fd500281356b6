/** What every reader of a user's text files needs. Not public API. */
@NullMarked
package dev.hookline.internal.text;

import org.jspecify.annotations.NullMarked;
