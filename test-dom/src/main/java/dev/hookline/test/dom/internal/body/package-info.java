/** Lets a response's body pass between packages uncopied. Not public API. */
@NullMarked
package dev.hookline.test.dom.internal.body;

import org.jspecify.annotations.NullMarked;
