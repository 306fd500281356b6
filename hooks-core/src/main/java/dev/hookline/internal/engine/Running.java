package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** What this thread is in the middle of, which is how a hook finds its component. */
final class Running {
  private static final ThreadLocal<Running> CURRENT = new ThreadLocal<>();

  /** The scope whose render may call hooks now. */
  @Nullable Scope scope;

  /** The hook whose function (an effect, a memo, an updater) is running. */
  @Nullable Slot inside;

  /** Where reads of a {@link Followable} are noted, if not with the scope. */
  @Nullable Reads reads;

  static Running get() {
    Running running = CURRENT.get();
    if (running == null) {
      running = new Running();
      CURRENT.set(running);
    }
    return running;
  }
}
