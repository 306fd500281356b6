/** The cascade: which declaration wins on an element, and its value with variables resolved. */
@NullMarked
package dev.hookline.test.dom.internal.style.cascade;

import org.jspecify.annotations.NullMarked;
