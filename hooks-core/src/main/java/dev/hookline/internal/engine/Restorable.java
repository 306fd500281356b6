package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** A slot that keeps a value of the user's, which a host can carry over to edited code. */
public interface Restorable {
  /** What it keeps now. */
  @Nullable Object kept();

  /** Replaces that, past any reducer. The caller has checked the value's type. */
  void restore(@Nullable Object value);

  /**
   * Whether renders follow the value, as a state's. A ref's often cannot be carried, nor need be.
   */
  boolean isState();
}
