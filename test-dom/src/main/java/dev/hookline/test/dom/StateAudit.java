package dev.hookline.test.dom;

import dev.hookline.test.internal.explore.BrokenRule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Audits the states of one exploration, and skips those that are like one that has passed. */
final class StateAudit {
  private final AuditOptions options;
  private final Set<Long> passed = new HashSet<>();

  private boolean skips = true;

  StateAudit(AuditOptions options, List<Finder> avoided) {
    AuditOptions narrowed = options;
    for (Finder part : avoided) {
      narrowed = narrowed.without(part);
    }
    this.options = narrowed;
  }

  /** Shrinking and replaying need an answer that depends on the steps alone. */
  void stopSkipping() {
    skips = false;
  }

  /** Throws a {@link BrokenRule} for the first violation. */
  void check(Screen screen, long state) {
    if (skips && !passed.add(state)) {
      return;
    }
    List<Violation> found = screen.audit(options);
    if (!found.isEmpty()) {
      stopSkipping();
      Violation first = found.get(0);
      throw new BrokenRule(
          "The audit's rule \"" + first.rule() + "\" is broken", first.toString(), null);
    }
  }
}
