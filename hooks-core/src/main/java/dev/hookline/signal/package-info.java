/** Values that know who reads them. Start at {@link dev.hookline.signal.Signals}. */
@NullMarked
package dev.hookline.signal;

import org.jspecify.annotations.NullMarked;
