/** The hooks, and roots that run them without any UI. Start at {@link dev.hookline.Hooks}. */
@NullMarked
package dev.hookline;

import org.jspecify.annotations.NullMarked;
