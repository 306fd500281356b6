package dev.hookline.test.internal.explore;

import dev.hookline.test.internal.Owner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One life of a subject: the steps that it has taken, and the failure that ended it, if any. */
final class Run<S> {
  /** A ticker never ends, so settling stops after this many waits beyond those pending at first. */
  private static final int USUAL_WAITS = 25;

  /** While a settled rule is broken it goes on this much longer, since a countdown does end. */
  private static final int EXTRA_WAITS = 300;

  /** A test lists up to this many of the waits that end it. Beyond that, its replay takes them. */
  private static final int MOST_LISTED_WAITS = 10;

  private final Owner owner;
  private final List<S> steps = new ArrayList<>();
  private final @Nullable List<String> code;
  private @Nullable Subject<S> subject;
  private @Nullable Throwable failure;
  private final List<Sight> sights = new ArrayList<>();
  private int closingWaits;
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
    look();
  }

  List<S> steps() {
    return steps;
  }

  /** The steps that a test has to list. */
  List<S> listedSteps() {
    return closingWaits > MOST_LISTED_WAITS ? steps.subList(0, steps.size() - closingWaits) : steps;
  }

  /** What there was to see at the start and after each step that did not end the run. */
  List<Sight> sights() {
    return sights;
  }

  Sight sight() {
    return sights.get(sights.size() - 1);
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
    look();
    return true;
  }

  /** Lets other code act on the subject, and checks the rules after it. */
  void takeOwn(Consumer<Subject<S>> actions) {
    checkWith(actions);
    check();
  }

  /** Lets pending work finish, in the order that {@code pick} gives, and checks the result. */
  void settle(Function<List<S>, S> pick) {
    int usual = isOver() ? 0 : USUAL_WAITS + subject().waits().size();
    // When nothing is left to wait for, the last step's check has seen that state.
    while (!isOver() && !subject().waits().isEmpty()) {
      if (closingWaits >= usual) {
        checkWith(Subject::checkSettled);
        if (!(failure instanceof BrokenRule) || closingWaits == usual + EXTRA_WAITS) {
          return;
        }
        failure = null;
      }
      if (!take(pick.apply(subject().waits()))) {
        return;
      }
      closingWaits++;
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

  private void look() {
    checkWith(seen -> sights.add(seen.look()));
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
