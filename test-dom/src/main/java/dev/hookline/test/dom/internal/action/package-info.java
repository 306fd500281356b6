/** The user's last action and what came of it, for failures. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.action;

import org.jspecify.annotations.NullMarked;
