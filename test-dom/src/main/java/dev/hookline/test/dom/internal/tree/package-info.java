/**
 * The nodes of a page. Only this package uses HtmlUnit, and it uses no other of test-dom. Not
 * public API.
 */
@NullMarked
package dev.hookline.test.dom.internal.tree;

import org.jspecify.annotations.NullMarked;
