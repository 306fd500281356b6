package dev.hookline.test.internal.explore;

import java.util.List;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One life of the thing that is being explored, from its start.
 *
 * @param <S> a step, which is a value that means the same in another life
 */
public interface Subject<S> {
  /** What there is to see now. */
  Sight look();

  /** The same in words, one thing a line, to show how two lives differ. */
  String describe();

  /** What could be done now. Empty at a dead end. */
  List<Choice<S>> choices();

  /** The steps that let pending work go on: each waiting call, and last the next timer. */
  List<S> waits();

  /**
   * Takes a step, and throws whatever the subject throws.
   *
   * @param code is given the step as a line of a test just before it is taken, unless it is null
   */
  Outcome take(S step, @Nullable Consumer<String> code);

  /** Steps that might do in place of this one and read more easily, the simplest first. */
  default List<S> simpler(S step) {
    return List.of();
  }

  /** Steps that might each do the work of both of these. */
  default List<S> combined(S earlier, S later) {
    return List.of();
  }

  /** Every single step that could be taken now, with no texts but those in {@code known}. */
  List<S> moves(List<S> known);

  /** A change to something that has been entered, to a value that has not had its turn. */
  default @Nullable Variation<S> vary(RandomGenerator random) {
    return null;
  }

  /** How many actions to take unless the test says otherwise. */
  default int usualBudget() {
    return 20_000;
  }

  /** Throws a {@link BrokenRule} if the present state breaks a rule that always holds. */
  void checkAlways();

  /** The same for the rules that hold once nothing is pending. */
  void checkSettled();

  /** Steps that change a value, and steps that bring the old one back. */
  record Variation<S>(List<S> steps, List<S> undo) {}

  /** What came of a step. */
  enum Outcome {
    TAKEN,
    /** It does not apply now, and nothing has changed. */
    SKIPPED,
    /** It turned out half way to be impossible, so this life cannot be written as a test. */
    REFUSED
  }
}
