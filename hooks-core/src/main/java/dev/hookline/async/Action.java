package dev.hookline.async;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Starts work that a user has asked for, such as saving a form. It must not block. */
@FunctionalInterface
public interface Action<I extends @Nullable Object, R extends @Nullable Object> {
  /** Starts it. A throw counts as a failure. */
  CompletionStage<? extends R> run(I input) throws Exception;
}
