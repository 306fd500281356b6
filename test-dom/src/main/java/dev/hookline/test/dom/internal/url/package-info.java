/** URLs as browsers parse, resolve and print them. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.url;

import org.jspecify.annotations.NullMarked;
