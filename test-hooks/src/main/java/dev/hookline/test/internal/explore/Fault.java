package dev.hookline.test.internal.explore;

import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What tells one bug from another.
 *
 * @param sort the rule that is broken, or the class of what was thrown
 * @param place where it was thrown, or null if that is not known
 */
record Fault(Object sort, boolean onClose, @Nullable String place) {
  private static final Pattern PLATFORM = Pattern.compile("(javax?|jdk|sun|kotlinx?)\\.");
  private static final int MOST_CAUSES = 20;

  static Fault of(Run<?> failed) {
    Throwable failure = Objects.requireNonNull(failed.failure());
    if (failure instanceof BrokenRule broken) {
      return new Fault(broken.rule(), false, null);
    }
    return new Fault(failure.getClass(), failed.failedOnClose(), placeOf(failure));
  }

  /** Whether the run has failed with what is likely to be this bug. */
  boolean ended(Run<?> run) {
    if (run.failure() == null) {
      return false;
    }
    Fault other = of(run);
    // The JVM drops the stack trace of an exception that it has thrown often.
    return sort.equals(other.sort)
        && onClose == other.onClose
        && (place == null || other.place == null || place.equals(other.place));
  }

  private static @Nullable String placeOf(Throwable failure) {
    Throwable root = failure;
    for (int depth = 0; depth < MOST_CAUSES && root.getCause() != null; depth++) {
      root = root.getCause();
    }
    if (root instanceof StackOverflowError) {
      return null;
    }
    return Stream.of(root.getStackTrace())
        .filter(frame -> !PLATFORM.matcher(frame.getClassName()).lookingAt())
        .map(frame -> frame.getClassName() + ":" + frame.getLineNumber())
        .findFirst()
        .orElse(null);
  }
}
