package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** A change that any thread can hand to {@link Root#submit}. It is its own queue node. */
public abstract class Update {
  final Fiber target;
  @Nullable Update next;

  /** Whether the root's own render or effect made it, which is what a loop consists of. */
  boolean own;

  protected Update(Fiber target) {
    this.target = target;
  }

  /** Makes the change, on the scheduler, just before the target gets its chance to render. */
  protected abstract void apply();

  /** What is being changed, for the message about a loop. */
  protected Object subject() {
    return target.describe();
  }
}
