package dev.hookline.test.internal;

import dev.hookline.async.Promise;
import dev.hookline.test.internal.text.ValueText;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A check that has been made, and its wording, for AssertJ and Kotest to share. */
public final class Expectation {
  private static final int VALUES_SHOWN = 20;

  private final boolean holds;
  private final String subject;
  private final Supplier<String> claim;
  private final Supplier<String> found;
  private @Nullable Throwable cause;

  private Expectation(
      boolean holds, String subject, Supplier<String> claim, Supplier<String> found) {
    this.holds = holds;
    this.subject = subject;
    this.claim = claim;
    this.found = found;
  }

  public static Expectation idle(Promise<?> promise) {
    return of(promise, promise instanceof Promise.Idle, () -> "idle");
  }

  public static Expectation pending(Promise<?> promise) {
    return of(promise, promise.isPending(), () -> "pending");
  }

  public static Expectation fulfilled(Promise<?> promise) {
    return of(promise, promise instanceof Promise.Fulfilled, () -> "fulfilled");
  }

  public static Expectation fulfilledWith(Promise<?> promise, @Nullable Object value) {
    return of(
        promise,
        promise instanceof Promise.Fulfilled<?> it && Objects.deepEquals(it.value(), value),
        () -> "fulfilled with " + ValueText.show(value));
  }

  public static Expectation rejectedWith(Promise<?> promise, Class<? extends Throwable> type) {
    return of(
        promise,
        promise instanceof Promise.Rejected<?> it && type.isInstance(it.error()),
        () -> "rejected with a " + type.getName());
  }

  public static Expectation aborted(Promise<?> promise) {
    return of(promise, promise instanceof Promise.Aborted, () -> "aborted");
  }

  /** That the whole history is {@code expected}. */
  public static Expectation history(History<?> history, List<?> expected) {
    List<?> values = history.whole();
    int shared = Math.min(values.size(), expected.size());
    int same = 0;
    while (same < shared && Objects.deepEquals(values.get(same), expected.get(same))) {
      same++;
    }
    boolean holds = same == values.size() && same == expected.size();
    String where = holds ? "" : ", which differs from render " + (same + 1) + " on";
    return new Expectation(
        holds,
        "the history",
        () -> "to be " + ValueText.showLast(VALUES_SHOWN, expected),
        () ->
            "it is " + ValueText.showLast(VALUES_SHOWN, values) + where + ".\n" + history.trace());
  }

  /** That no committed value passes {@code condition}. */
  public static <T extends @Nullable Object> Expectation neverRendered(
      History<T> history, Predicate<? super T> condition) {
    List<T> values = history.whole();
    for (int i = 0; i < values.size(); i++) {
      T value = values.get(i);
      if (condition.test(value)) {
        String render = "render " + (i + 1) + " gave ";
        return never(false, () -> render + ValueText.show(value) + ".\n" + history.trace());
      }
    }
    return never(true, () -> "it is " + ValueText.showLast(VALUES_SHOWN, values) + ".");
  }

  public boolean holds() {
    return holds;
  }

  /** The error of a promise that was rejected or aborted, for a failure to keep as its cause. */
  public @Nullable Throwable cause() {
    return cause;
  }

  public String message() {
    return ("Expected " + subject + " " + claim.get() + ", but " + found.get()).strip();
  }

  public String negatedMessage() {
    return ("Expected " + subject + " not " + claim.get() + ", but " + found.get()).strip();
  }

  private static Expectation never(boolean holds, Supplier<String> found) {
    return new Expectation(holds, "the history", () -> "to be free of such a value", found);
  }

  private static Expectation of(Promise<?> promise, boolean holds, Supplier<String> state) {
    Expectation expectation =
        new Expectation(
            holds,
            "the promise",
            () -> "to be " + state.get(),
            () -> "it is " + show(promise) + ".");
    expectation.cause =
        promise.<@Nullable Throwable>fold(() -> null, value -> null, error -> error);
    return expectation;
  }

  private static String show(Promise<?> promise) {
    if (promise instanceof Promise.Fulfilled<?> fulfilled) {
      return "fulfilled with " + ValueText.show(fulfilled.value());
    }
    if (promise instanceof Promise.Rejected<?> rejected) {
      return "rejected with " + ValueText.show(rejected.error());
    }
    if (promise instanceof Promise.Pending<?> pending) {
      return "pending"
          + pending.previous().map(last -> ", after " + ValueText.show(last)).orElse("");
    }
    return promise instanceof Promise.Idle ? "idle" : "aborted";
  }

  /** What a hook's harness has recorded. */
  public record History<T extends @Nullable Object>(
      List<T> values, long dropped, Supplier<List<String>> traceLines) {
    /** A check of all renders fails if the history has dropped some of them. */
    List<T> whole() {
      if (dropped > 0) {
        throw new IllegalStateException(
            "The history has dropped its first " + dropped + " values. Check history() instead.");
      }
      return values;
    }

    String trace() {
      return Trace.tail(traceLines.get());
    }
  }
}
