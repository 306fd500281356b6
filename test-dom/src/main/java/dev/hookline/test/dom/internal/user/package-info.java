/** What a person does to a page, with Chromium's events and default actions. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.user;

import org.jspecify.annotations.NullMarked;
