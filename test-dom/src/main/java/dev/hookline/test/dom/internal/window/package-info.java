/** The window around a page: its address, media, layout and clipboard. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.window;

import org.jspecify.annotations.NullMarked;
