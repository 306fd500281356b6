package dev.hookline;

import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed again when its deps change. */
final class MemoSlot extends Slot {
  private @Nullable Deps deps;
  private @Nullable Object value;

  private MemoSlot(Scope scope, String hook) {
    super(scope, hook);
  }

  static <T extends @Nullable Object> T useMemo(
      Scope scope, String hook, Deps deps, Supplier<T> compute) {
    MemoSlot slot = next(scope, hook);
    return slot.get(deps, slot.checked(deps, compute, !deps.equals(slot.deps)));
  }

  static <F> F useCallback(Scope scope, String hook, Deps deps, F callback) {
    MemoSlot slot = next(scope, hook);
    F checked = slot.checked(deps, callback, !deps.equals(slot.deps));
    return slot.get(deps, () -> checked);
  }

  static <T extends @Nullable Object> Ref<T> useRef(Scope scope, String hook, T initial) {
    return next(scope, hook).get(Deps.NONE, () -> new Ref<T>(initial));
  }

  static String useId(Scope scope, String hook) {
    MemoSlot slot = next(scope, hook);
    return slot.get(Deps.NONE, () -> scope.idFor(slot.position()));
  }

  private static MemoSlot next(Scope scope, String hook) {
    MemoSlot slot = scope.next(hook);
    return slot == null ? new MemoSlot(scope, hook) : slot;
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
