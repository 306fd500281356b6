/** AssertJ assertions. Start at {@link dev.hookline.test.assertj.HookAssertions}. */
@NullMarked
package dev.hookline.test.assertj;

import org.jspecify.annotations.NullMarked;
