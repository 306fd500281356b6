package dev.hookline.internal.engine;

import dev.hookline.internal.engine.Observer.Step;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Routes each throw to the nearest boundary, and keeps those that end the root. */
public final class Failures {
  private @Nullable Throwable fatal;

  Failures() {}

  /** Files {@code later} under {@code first}, unless that would repeat it or make a circle. */
  @SuppressWarnings("ReferenceEquality")
  public static void suppress(Throwable first, Throwable later) {
    if (first != later
        && !Arrays.asList(first.getSuppressed()).contains(later)
        && !Arrays.asList(later.getSuppressed()).contains(first)) {
      first.addSuppressed(later);
    }
  }

  /** Gives every item its turn, and then throws the first error with the others under it. */
  public static <T> void forEachDespiteErrors(Iterable<T> items, Consumer<? super T> action) {
    Errors errors = new Errors();
    for (T item : items) {
      errors.attempt(() -> action.accept(item));
    }
    errors.throwFirst();
  }

  /** Throws any throwable as it is: users expect their own exception, checked or not. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <E extends Throwable> RuntimeException rethrow(Throwable error) throws E {
    throw (E) error;
  }

  @Nullable Throwable fatal() {
    return fatal;
  }

  void renderThrew(Fiber source, Throwable error) {
    for (Scope scope = traced(source, error); scope != null; scope = scope.owner()) {
      BoundarySlot boundary = scope.boundary();
      if (boundary != null && boundary.catchFromRender(error, source)) {
        return;
      }
    }
    endWith(error);
  }

  void effectThrew(Fiber source, Throwable error) {
    for (Scope scope = traced(source, error); scope != null; scope = scope.owner()) {
      BoundarySlot boundary = scope.boundary();
      if (boundary != null && fatal == null && !scope.isGone()) {
        boundary.catchFromEffect(error, source.isGone());
        return;
      }
    }
    endWith(error);
  }

  void endWith(Throwable error) {
    if (fatal == null) {
      fatal = error;
    } else {
      suppress(fatal, error);
    }
  }

  private static @Nullable Scope traced(Fiber source, Throwable error) {
    Scope scope = source.scope();
    if (scope != null) {
      scope.trace(Step.FAILED, null, null, error);
    }
    return scope;
  }
}
