package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** What a host hears from its root, always on the root's scheduler. */
public interface Observer {
  /** A cycle has run all of its phases. */
  default void committed() {}

  /** The cycle just committed asked for no further one. */
  default void settled() {}

  /** The tree is about to be unmounted, and no cleanup has run yet. */
  default void ending() {}

  /** Every cleanup has run. {@code error} is the first throw that no boundary took, if any. */
  default void ended(@Nullable Throwable error) {}

  /** After {@link #ended}, the last task of the root's executors is over. */
  default void drained() {}

  /** A task threw after the root had ended. */
  default void failedLate(Throwable error) {
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, error);
  }

  /**
   * One step of a cycle. Called on the hot path: keep the arguments and format them later.
   *
   * @param subject the hook's slot or the prop concerned, whose {@code toString} names it
   */
  default void traced(
      Step step,
      Scope scope,
      @Nullable Object subject,
      @Nullable Object from,
      @Nullable Object to) {}

  /** The kinds of step. */
  enum Step {
    /** A state, prop or context differs from what the last render saw. */
    CHANGED,
    /** A first render is about to be tried. */
    MOUNTING,
    RENDERED,
    SUSPENDED,
    /** A render, updater, effect or cleanup threw {@code to}. */
    FAILED,
    EFFECT,
    CLEANUP,
    UNMOUNTED
  }
}
