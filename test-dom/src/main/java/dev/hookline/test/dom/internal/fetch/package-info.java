/** A visitor's requests: where they may go, their headers and their redirects. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.fetch;

import org.jspecify.annotations.NullMarked;
