/** The HTML file that shows a failed test. It knows pages only as text, which test-dom supplies. */
@NullMarked
package dev.hookline.test.internal.report;

import org.jspecify.annotations.NullMarked;
