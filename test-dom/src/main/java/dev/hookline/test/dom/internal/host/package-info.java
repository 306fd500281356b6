/**
 * What a host other than a test, such as the playground, may use of the page. Start at {@link
 * dev.hookline.test.dom.internal.host.HostedPage}. The public types here show neither HtmlUnit nor
 * test-dom's other internals, so those can change freely. Not public API.
 */
@NullMarked
package dev.hookline.test.dom.internal.host;

import org.jspecify.annotations.NullMarked;
