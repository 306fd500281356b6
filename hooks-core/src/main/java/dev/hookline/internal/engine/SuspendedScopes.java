package dev.hookline.internal.engine;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;

/** Tells whether any of some scopes is still suspended, without a look at all of them each time. */
public final class SuspendedScopes {
  private static final int LEAST_SWEPT = 16;

  /** These were suspended once. Those that no longer are stay until they are met. */
  private final Set<Scope> scopes = new LinkedHashSet<>();

  private int sweepAt = LEAST_SWEPT;

  public void add(Scope scope) {
    scopes.add(scope);
    // One scope that stays suspended must not keep all that have come and gone behind it.
    if (scopes.size() >= sweepAt) {
      scopes.removeIf(known -> !isWaiting(known));
      sweepAt = Math.max(LEAST_SWEPT, 2 * scopes.size());
    }
  }

  public boolean any() {
    for (Iterator<Scope> known = scopes.iterator(); known.hasNext(); known.remove()) {
      if (isWaiting(known.next())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWaiting(Scope scope) {
    return scope.isSuspended() && !scope.isGone();
  }
}
