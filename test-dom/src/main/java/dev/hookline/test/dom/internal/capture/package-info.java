/**
 * Copies a page as HTML that runs nothing and loads nothing, and keeps such copies for a report.
 */
@NullMarked
package dev.hookline.test.dom.internal.capture;

import org.jspecify.annotations.NullMarked;
