/** The reconciler, which keeps a DOM in step with nodes. Not public API. */
@NullMarked
package dev.hookline.internal.dom;

import org.jspecify.annotations.NullMarked;
