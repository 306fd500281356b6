/** Joins the tree, events, forms, styles and focus into one page. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.page;

import org.jspecify.annotations.NullMarked;
