/** Listeners, and the path of an event through the tree. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.events;

import org.jspecify.annotations.NullMarked;
