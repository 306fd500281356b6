package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * An inspector's way into a root. A root that has one also finds out which custom hooks it runs.
 */
public interface Inspection {
  /** As {@link Observer#traced}. */
  void traced(
      Observer.Step step,
      Scope scope,
      @Nullable Object subject,
      @Nullable Object from,
      @Nullable Object to);

  /** The user's hook with this number, counted from 1, has returned {@code result}. */
  void returned(Scope scope, int number, String hook, @Nullable Object result);
}
