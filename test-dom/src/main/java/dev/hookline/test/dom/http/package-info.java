/** The requests that a screen sends to a site, and the responses that it gets. */
@NullMarked
package dev.hookline.test.dom.http;

import org.jspecify.annotations.NullMarked;
