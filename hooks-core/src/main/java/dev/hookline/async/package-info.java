/** Loading with futures. Start at {@link dev.hookline.async.AsyncHooks}. */
@NullMarked
package dev.hookline.async;

import org.jspecify.annotations.NullMarked;
