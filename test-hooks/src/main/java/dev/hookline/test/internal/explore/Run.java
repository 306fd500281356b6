package dev.hookline.test.internal.explore;

import java.util.ArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import dev.hookline.test.internal.Owner;
import java.util.function.Supplier;

/** One life of a subject: the steps that it has taken, and the failure that ended it, if any. */
final class Run<S> {
  /** A ticker never ends, so a subject counts as settled after this many waits in a row. */
  private static final int MOST_WAITS = 25;

  private final Owner owner;
  private final List<S> steps = new ArrayList<>();
  private final @Nullable List<String> code;
  private @Nullable Subject<S> subject;
  private @Nullable Throwable failure;
  private boolean refused;
  private boolean failedOnClose;

  /** Starts a subject. With {@code writesCode}, it keeps each step as a line of a test. */
  Run(Supplier<? extends Subject<S>> start, boolean strict, boolean writesCode) {
    owner = strict ? Owner.strict() : new Owner();
    if (writesCode) {
      owner.joinCurrentReport();
    }
    code = writesCode ? new ArrayList<>() : null;
    guarded(() -> subject = owner.own(start::get));
    check();
  }

  List<S> steps() {
    return steps;
  }

  List<String> code() {
    return Objects.requireNonNull(code);
  }

  @Nullable Throwable failure() {
    return failure;
  }

  boolean failedOnClose() {
    return failedOnClose;
  }

  boolean isOver() {
    return failure != null || refused;
  }

  Subject<S> subject() {
    return Objects.requireNonNull(subject);
  }

  /** Takes a step and checks the rules, and tells whether the step applied. */
  boolean take(S step) {
    boolean taken = repeat(step);
    if (taken) {
      check();
    }
    return taken;
  }

  /** Takes a step whose result has been checked in an earlier run. */
  boolean repeat(S step) {
    if (isOver()) {
      return false;
    }
    Subject.Outcome outcome = guarded(() -> subject().take(step, code == null ? null : code::add));
    refused = outcome == Subject.Outcome.REFUSED;
    if (outcome == Subject.Outcome.SKIPPED || refused) {
      return false;
    }
    steps.add(step);
    return true;
  }

  /** Lets other code act on the subject, and checks the rules after it. */
  void takeOwn(Consumer<Subject<S>> actions) {
    checkWith(actions);
    check();
  }

  /** Lets pending work finish, in the order that {@code pick} gives, and checks the result. */
  void settle(Function<List<S>, S> pick) {
    for (int waited = 0; !isOver(); waited++) {
      List<S> waits = subject().waits();
      if (waits.isEmpty()) {
        return; // The last step's check has seen this state.
      }
      if (waited == MOST_WAITS || !take(pick.apply(waits))) {
        checkWith(Subject::checkSettled);
        return;
      }
    }
  }

  /** Unmounts the subject. What a cleanup throws is a failure too. */
  void close() {
    Throwable error = owner.close();
    if (error != null && !isOver()) {
      failure = error;
      failedOnClose = true;
    }
  }

  private void check() {
    checkWith(Subject::checkAlways);
    if (!isOver() && subject().waits().isEmpty()) {
      checkWith(Subject::checkSettled);
    }
  }

  private void checkWith(Consumer<Subject<S>> rules) {
    if (!isOver()) {
      guarded(
          () -> {
            rules.accept(subject());
            return true;
          });
    }
  }

  /** Gives null if the work threw, which is then this run's failure. */
  private <T> @Nullable T guarded(Owner.Work<T> work) {
    try {
      return work.run();
    } catch (OutOfMemoryError | Search.Misuse fatal) {
      owner.close();
      throw fatal;
    } catch (Throwable thrown) {
      failure = thrown;
      return null;
    }
  }
}
