/** Tests for hooks. Start at {@link dev.hookline.test.HookTests}. */
@NullMarked
package dev.hookline.test;

import org.jspecify.annotations.NullMarked;
