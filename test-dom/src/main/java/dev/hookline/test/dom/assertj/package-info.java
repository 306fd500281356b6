/** AssertJ assertions on screens and their elements. */
@NullMarked
package dev.hookline.test.dom.assertj;

import org.jspecify.annotations.NullMarked;
