package dev.hookline;

import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed again when its deps change. */
final class MemoSlot extends Slot {
  private @Nullable Deps deps;
  private @Nullable Object value;

  private MemoSlot(Scope scope) {
    super(scope);
  }

  static <T extends @Nullable Object> T useMemo(Scope scope, Deps deps, Supplier<T> compute) {
    MemoSlot slot = next(scope);
    return slot.get(deps, slot.checked(deps, compute, !deps.equals(slot.deps)));
  }

  static <F> F useCallback(Scope scope, Deps deps, F callback) {
    MemoSlot slot = next(scope);
    F checked = slot.checked(deps, callback, !deps.equals(slot.deps));
    return slot.get(deps, () -> checked);
  }

  static String useId(Scope scope) {
    MemoSlot slot = next(scope);
    return slot.get(Deps.NONE, slot::uniqueId);
  }

  private static MemoSlot next(Scope scope) {
    MemoSlot slot = scope.next();
    return slot == null ? new MemoSlot(scope) : slot;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The same call site gave the value.
  private <T extends @Nullable Object> T get(Deps renderDeps, Supplier<T> compute) {
    if (!renderDeps.equals(deps)) {
      value = guarded(compute);
      deps = renderDeps;
    }
    return (T) value;
  }

  @Override
  public @Nullable Object peek() {
    return value;
  }
}
