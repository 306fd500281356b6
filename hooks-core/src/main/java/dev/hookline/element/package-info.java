/** Components and their props. Start at {@link dev.hookline.element.Component}. */
@NullMarked
package dev.hookline.element;

import org.jspecify.annotations.NullMarked;
