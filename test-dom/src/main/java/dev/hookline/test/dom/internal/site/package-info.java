/** What the adapters for sites share, and the client for a running server. */
@NullMarked
package dev.hookline.test.dom.internal.site;

import org.jspecify.annotations.NullMarked;
