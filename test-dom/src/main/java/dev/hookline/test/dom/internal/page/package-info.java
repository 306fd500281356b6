/**
 * A page on HtmlUnit's nodes, with what HtmlUnit lacks: shadow roots, slots, the event path, focus
 * and the live state of controls. Not public API.
 */
@NullMarked
package dev.hookline.test.dom.internal.page;

import org.jspecify.annotations.NullMarked;
