/**
 * What a host such as the playground can learn of a running tree, and change in it, without knowing
 * the engine. Start at {@link dev.hookline.test.internal.inspect.Inspector}. Not public API.
 */
@NullMarked
package dev.hookline.test.internal.inspect;

import org.jspecify.annotations.NullMarked;
