package dev.hookline.async;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * An action's state in one render (pending, its result or its error), with a method to run it.
 *
 * @param <I> the action's input
 * @param <R> its result
 * @see ActionHooks#useActionState
 */
public sealed interface ActionState<I extends @Nullable Object, R extends @Nullable Object>
    permits ActionRunner.Rendered {
  /**
   * Runs the action once the earlier runs are over. Safe from any thread.
   *
   * @return this run's outcome, which arrives on the root's scheduler
   */
  CompletionStage<R> run(I input);

  /** Whether any run is waiting or under way. */
  boolean isPending();

  /** What the last run that succeeded gave, or null if none has. */
  @Nullable R result();

  /** Why the last run failed. Null if it did not, and from when another is asked for. */
  @Nullable Throwable error();
}
