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

  static MemoSlot next(String hook) {
    Scope scope = Scope.current(hook);
    MemoSlot slot = scope.next(hook);
    return slot == null ? new MemoSlot(scope, hook) : slot;
  }

  /** For the user's own function, which strict mode checks against its deps. */
  <F> F check(Deps renderDeps, F function) {
    return checked(renderDeps, function, !renderDeps.equals(deps));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The same call site gave the value.
  <T extends @Nullable Object> T get(Deps renderDeps, Supplier<T> compute) {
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
