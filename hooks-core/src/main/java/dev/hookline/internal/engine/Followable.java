package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** A value outside the tree that a render, or one node, can follow just by reading it. */
public interface Followable {
  /** The value now, without that counting as a read. */
  @Nullable Object peek();

  /** Calls {@code listener}, on any thread, when the value may have changed. Returns the undo. */
  Runnable subscribe(Runnable listener);
}
