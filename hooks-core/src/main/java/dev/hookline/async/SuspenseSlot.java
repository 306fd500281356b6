package dev.hookline.async;

import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Combines the promises below its scope, down to the next slot of its kind. */
final class SuspenseSlot extends Slot {
  private static final Promise<@Nullable Void> PENDING = new Promise.Pending<>(Optional.empty());
  private static final Promise<@Nullable Void> FULFILLED = new Promise.Fulfilled<>(null);

  private final Set<Slot> pending = new HashSet<>();
  private final Map<Slot, Promise<@Nullable Void>> rejected = new LinkedHashMap<>();
  private final Map<Slot, Promise<@Nullable Void>> aborted = new LinkedHashMap<>();
  private Promise<@Nullable Void> seen = FULFILLED;

  private SuspenseSlot(Scope scope) {
    super(scope);
  }

  static Promise<@Nullable Void> use(Scope scope) {
    SuspenseSlot known = scope.next();
    return (known == null ? new SuspenseSlot(scope) : known).read();
  }

  private Promise<@Nullable Void> read() {
    if (poll()) {
      traceChange(seen, combined());
      seen = combined();
    }
    return seen;
  }

  /** Called before the commit, so that no commit shows a stale state. */
  void note(Slot load, Promise<?> promise) {
    forget(load);
    if (promise.isPending()) {
      pending.add(load);
    } else if (promise instanceof Promise.Rejected<?> failure) {
      rejected.put(load, new Promise.Rejected<>(failure.error()));
    } else if (promise instanceof Promise.Aborted<?> failure) {
      aborted.put(load, new Promise.Aborted<>(failure.reason()));
    }
    if (poll()) {
      scope.invalidate();
    }
  }

  void forget(Slot load) {
    pending.remove(load);
    rejected.remove(load);
    aborted.remove(load);
  }

  @Override
  protected boolean poll() {
    return !seen.equals(combined());
  }

  @Override
  public Object peek() {
    return seen;
  }

  private Promise<@Nullable Void> combined() {
    if (!pending.isEmpty()) {
      return PENDING;
    }
    Map<Slot, Promise<@Nullable Void>> failures = rejected.isEmpty() ? aborted : rejected;
    return failures.isEmpty() ? FULFILLED : failures.values().iterator().next();
  }
}
