package dev.hookline.async;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Starts a load. It must not block: the work belongs in the stage that it returns. */
@FunctionalInterface
public interface Loader<T extends @Nullable Object> {
  /**
   * Starts it. A throw counts as a rejection.
   *
   * @param abort fires when the result is no longer wanted
   */
  CompletionStage<? extends T> load(AbortSignal abort) throws Exception;
}
