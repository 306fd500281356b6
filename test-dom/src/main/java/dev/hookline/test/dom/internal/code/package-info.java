/** Writes finders as code, for the explorer and the playground's recorder. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.code;

import org.jspecify.annotations.NullMarked;
