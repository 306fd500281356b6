/** What nodes are made of, as the reconciler reads them. Not public API. */
@NullMarked
package dev.hookline.internal.node;

import org.jspecify.annotations.NullMarked;
