package dev.hookline.test.internal.explore;

import dev.hookline.internal.engine.Failures;
import dev.hookline.test.internal.text.ValueText;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Starts runs of one subject, and turns a run that failed into a message with a test. */
public final class Trials<S> {
  private final Supplier<? extends Subject<S>> start;
  private final boolean strict;
  private final UnaryOperator<List<String>> asTest;
  private final @Nullable SearchHost host = SearchHost.current();

  /** {@code asTest} wraps the lines of the steps in the call that replays them. */
  public Trials(
      Supplier<? extends Subject<S>> start, boolean strict, UnaryOperator<List<String>> asTest) {
    this.start = start;
    this.strict = strict;
    this.asTest = asTest;
  }

  /** Has a test's own code take the steps, then checks and settles as after any run. */
  public void replay(Consumer<Subject<S>> steps) {
    Run<S> run = start();
    run.takeOwn(steps);
    run.settle(waits -> waits.get(0));
    run.close();
    Throwable failure = run.failure();
    if (failure != null) {
      throw Failures.<RuntimeException>rethrow(failure);
    }
  }

  /** Whether the host wants no more runs than it takes to report what is known. */
  boolean isStopped() {
    return host != null && host.wantsToStop();
  }

  Run<S> start() {
    return new Run<>(start, strict, false);
  }

  /** A whole run of those steps that apply. */
  Run<S> play(List<S> steps, boolean writesCode) {
    Run<S> run = new Run<>(start, strict, writesCode);
    steps.forEach(run::take);
    run.settle(waits -> waits.get(0));
    run.close();
    return run;
  }

  AssertionError report(Run<S> failed, String when, int usualBudget) {
    Fault fault = Fault.of(failed);
    Run<S> again = play(failed.steps(), false);
    if (!fault.ended(again) && failed.listedSteps().size() < failed.steps().size()) {
      // With its closing waits given as steps, the rerun has had more time to settle.
      again = play(failed.listedSteps(), false);
    }
    if (!fault.ended(again)) {
      return reportDifference(failed.steps(), failed.failure());
    }
    List<S> fewest = new Shrinker<>(this, fault, again, usualBudget).shrink();
    Run<S> shown = play(fewest, true);
    Throwable failure = shown.failure();
    if (failure == null) {
      return reportDifference(fewest, failed.failure());
    }
    if (host != null) {
      host.found(shown.code(), causeOf(failure, failed));
    }
    String what =
        failure instanceof BrokenRule
            ? failure.getMessage()
            : (shown.failedOnClose() ? "Unmounting threw " : "It threw ") + failure;
    int count = shown.listedSteps().size();
    String waits = count < shown.steps().size() ? " before pending work finishes" : "";
    String message =
        "The explorer found a failure %s, and it takes %s.\n%s\n\nTo see it again, put this in place of run():\n\n%s\n"
            .formatted(
                when,
                (count == 0 ? "no step" : Counts.of(count, "step")) + waits,
                what,
                indented(asTest.apply(shown.code().subList(0, count))));
    return new AssertionError(message, causeOf(failure, failed));
  }

  /** Prefers the first failure only if the JVM has since stopped giving the stack trace. */
  private static Throwable causeOf(Throwable failure, Run<?> first) {
    Throwable cause =
        failure.getStackTrace().length == 0 ? Objects.requireNonNull(first.failure()) : failure;
    return cause instanceof BrokenRule
        ? Objects.requireNonNullElse(cause.getCause(), cause)
        : cause;
  }

  /** For steps that have given one result, and on a rerun another. */
  AssertionError reportDifference(List<S> steps, @Nullable Throwable failedOnce) {
    Run<S> first = new Run<>(start, strict, true);
    Run<S> second = start();
    try {
      String difference =
          failedOnce == null
              ? firstDifference(first, second, steps)
              : "These steps failed once, with " + failedOnce + ", and did not fail so again.";
      if (failedOnce != null) {
        steps.forEach(first::repeat);
      }
      return new AssertionError(
          """
          The subject behaves differently on a rerun, so it cannot be explored.
          %s
          Each start has to begin from nothing. Look for state in a static field or on a server, \
          the real clock, random numbers and real threads.

          %s
          """
              .formatted(
                  difference,
                  first.code().isEmpty() ? "It takes no step." : indented(first.code())),
          failedOnce);
    } finally {
      first.close();
      second.close();
    }
  }

  /** Takes the steps in two runs side by side, and stops where they part. */
  private String firstDifference(Run<S> first, Run<S> second, List<S> steps) {
    for (int taken = 0; !first.isOver() && !second.isOver(); taken++) {
      List<String> one = first.subject().describe().lines().toList();
      List<String> other = second.subject().describe().lines().toList();
      int line = Arrays.mismatch(one.toArray(), other.toArray());
      if (line >= 0) {
        return "One run has %s where another has %s."
            .formatted(lineOf(one, line), lineOf(other, line));
      }
      if (taken == steps.size()) {
        break;
      }
      first.repeat(steps.get(taken));
      second.repeat(steps.get(taken));
    }
    return "These steps now lead to another state than they did earlier.";
  }

  private static String lineOf(List<String> lines, int index) {
    return index < lines.size() ? ValueText.show(lines.get(index)) : "nothing";
  }

  private static String indented(List<String> lines) {
    return String.join("\n", lines).indent(4).stripTrailing();
  }
}
