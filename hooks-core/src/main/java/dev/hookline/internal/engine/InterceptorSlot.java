package dev.hookline.internal.engine;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Wraps one hook for the later calls of its scope and for all of its descendants. */
public final class InterceptorSlot extends Slot {
  private String target = "";
  private Wrapper wrapper;

  /** While it runs, calls of its hook pass it by, its own included. */
  private boolean busy;

  /** Gets a call's arguments, and the way on to the original. */
  @FunctionalInterface
  public interface Wrapper {
    @Nullable Object call(
        List<@Nullable Object> arguments,
        Function<List<@Nullable Object>, @Nullable Object> original);
  }

  private InterceptorSlot(Scope scope, Wrapper wrapper) {
    super(scope);
    this.wrapper = wrapper;
    scope.root.noteInterceptor();
  }

  public static void use(Scope scope, String target, Wrapper wrapper) {
    InterceptorSlot known = scope.next();
    InterceptorSlot slot = known == null ? new InterceptorSlot(scope, wrapper) : known;
    slot.target = target;
    slot.wrapper = wrapper;
  }

  static @Nullable Object call(
      Scope scope,
      String hook,
      List<@Nullable Object> arguments,
      Function<List<@Nullable Object>, @Nullable Object> original) {
    InterceptorSlot slot = nearest(scope, hook);
    if (slot == null) {
      return original.apply(arguments);
    }
    slot.busy = true;
    try {
      return slot.wrapper.call(arguments, passed -> call(scope, hook, passed, original));
    } finally {
      slot.busy = false;
    }
  }

  private static @Nullable InterceptorSlot nearest(Scope caller, String hook) {
    for (Scope scope = caller; scope != null; scope = scope.owner()) {
      for (int i = (scope == caller ? scope.slots.reached() : scope.slots.size()) - 1;
          i >= 0;
          i--) {
        if (scope.slots.get(i) instanceof InterceptorSlot slot
            && !slot.busy
            && slot.target.equals(hook)) {
          return slot;
        }
      }
    }
    return null;
  }
}
