/** Which element has the focus, and the dialogs that confine it. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.focus;

import org.jspecify.annotations.NullMarked;
