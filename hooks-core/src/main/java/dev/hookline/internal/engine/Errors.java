package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** Lets every step run although one throws, and then throws the first error with the rest. */
public final class Errors {
  private @Nullable Throwable first;

  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (Throwable error) {
      add(error);
    }
  }

  public void add(Throwable error) {
    if (first == null) {
      first = error;
    } else {
      Failures.suppress(first, error);
    }
  }

  public @Nullable Throwable first() {
    return first;
  }

  public void throwFirst() {
    if (first != null) {
      throw Failures.<RuntimeException>rethrow(first);
    }
  }
}
