package dev.hookline.signal;

import dev.hookline.internal.engine.Failures;
import org.jspecify.annotations.Nullable;

/** Lets every step of a write run although one throws, and then throws the first error. */
final class Errors {
  private @Nullable Throwable first;

  void attempt(Runnable step) {
    try {
      step.run();
    } catch (Throwable error) {
      add(error);
    }
  }

  void add(Throwable error) {
    if (first == null) {
      first = error;
    } else {
      Failures.suppress(first, error);
    }
  }

  void throwFirst() {
    if (first != null) {
      throw Failures.<RuntimeException>rethrow(first);
    }
  }
}
