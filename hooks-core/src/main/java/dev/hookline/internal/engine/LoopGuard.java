package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** Counts the cycles and repeated renders that a root causes itself, and ends a runaway. */
final class LoopGuard {
  static final int LIMIT = 1_000;

  private int cycles;
  private boolean nearLimit;
  private @Nullable String culprit;

  /** Finding the line is slow, so only the last updates before the limit pay for it. */
  void noteOwn(Update update) {
    if (nearLimit) {
      culprit = update.subject() + ", at " + CallSite.findWithCustomHook();
    }
  }

  void beginCycle(boolean ownMaking) {
    cycles = ownMaking ? cycles + 1 : 0;
    nearLimit = false;
    check(cycles, CyclePhase.PASSIVE);
  }

  void check(int repeats, CyclePhase phase) {
    if (repeats > LIMIT) {
      throw new Runaway(Misuse.loop(phase, culprit));
    }
    nearLimit |= repeats >= LIMIT - 2;
  }

  /** Carries the error past every boundary, since a boundary's own renders may be the loop. */
  static final class Runaway extends RuntimeException {
    private static final long serialVersionUID = 1;

    final IllegalStateException error;

    Runaway(IllegalStateException error) {
      super(null, null, false, false);
      this.error = error;
    }
  }
}
