/** What the explorer can see and do on a page. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.explore;

import org.jspecify.annotations.NullMarked;
