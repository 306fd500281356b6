package dev.hookline.internal.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts the cycles and repeated renders that a root causes itself, and ends a runaway. */
final class LoopGuard {
  static final int LIMIT = 1_000;

  private int cycles;
  private boolean nearLimit;
  private @Nullable String culprit;
  private @Nullable Map<Slot, DepsHistory> deps;

  /** Finding the line is slow, so only the last updates before the limit pay for it. */
  void noteOwn(Update update) {
    if (nearLimit) {
      culprit = update.subject() + ", at " + CallSite.findWithCustomHook();
    }
  }

  boolean isNearLimit() {
    return nearLimit;
  }

  void noteDeps(Slot slot, List<?> values, boolean dropsResult) {
    if (deps == null) {
      deps = new LinkedHashMap<>();
    }
    deps.computeIfAbsent(slot, unused -> new DepsHistory()).add(values, dropsResult);
  }

  void beginCycle(boolean ownMaking) {
    cycles = ownMaking ? cycles + 1 : 0;
    nearLimit = false;
    if (!ownMaking) {
      deps = null;
    }
    check(cycles, CyclePhase.PASSIVE);
  }

  void check(int repeats, CyclePhase phase) {
    if (repeats > LIMIT) {
      throw new Runaway(Misuse.loop(phase, culprit, restlessDeps()));
    }
    nearLimit |= repeats >= LIMIT - 4;
  }

  /** A line on the first hook whose deps are never equal, or nothing. */
  private String restlessDeps() {
    for (var hook : Objects.requireNonNullElse(deps, Map.<Slot, DepsHistory>of()).entrySet()) {
      String why = hook.getValue().describe();
      if (why != null) {
        return "\n" + hook.getKey().describe() + " starts again each time. " + why + ".";
      }
    }
    return "";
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
