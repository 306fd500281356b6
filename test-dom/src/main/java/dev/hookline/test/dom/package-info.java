/** Tests components on a headless page. Start at {@link dev.hookline.test.dom.DomTests}. */
@NullMarked
package dev.hookline.test.dom;

import org.jspecify.annotations.NullMarked;
