/** The rules of the accessibility audit, a file for each family. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.audit;

import org.jspecify.annotations.NullMarked;
