/** Style sheets for components. */
@NullMarked
package dev.hookline.style;

import org.jspecify.annotations.NullMarked;
