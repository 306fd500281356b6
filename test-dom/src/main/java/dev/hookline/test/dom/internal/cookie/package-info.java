/** The cookies of one visitor, by Chromium's rules. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.cookie;

import org.jspecify.annotations.NullMarked;
