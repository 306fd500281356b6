/** For tests on JUnit Jupiter. */
@NullMarked
package dev.hookline.test.junit;

import org.jspecify.annotations.NullMarked;
