/** Immutable nodes and their events. Start at {@link dev.hookline.html.Html}. */
@NullMarked
package dev.hookline.html;

import org.jspecify.annotations.NullMarked;
