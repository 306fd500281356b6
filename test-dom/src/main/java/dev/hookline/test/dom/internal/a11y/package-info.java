/** What assistive technology is told: roles, names and what is hidden. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.a11y;

import org.jspecify.annotations.NullMarked;
