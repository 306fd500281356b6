/** Reads and matches CSS selectors, over HtmlUnit's nodes and a view of what they lack. */
@NullMarked
package dev.hookline.test.dom.internal.style.selector;

import org.jspecify.annotations.NullMarked;
