package dev.hookline;

import dev.hookline.internal.engine.ReducerSlot;
import dev.hookline.internal.engine.Scope;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A state with the user's reducer, of which the latest applies. It is its own dispatcher. */
final class ActionSlot<S extends @Nullable Object, A extends @Nullable Object>
    extends ReducerSlot<S> implements Dispatcher<A> {
  private BiFunction<S, A, S> reducer;

  private ActionSlot(Scope scope, S initial, BiFunction<S, A, S> reducer) {
    super(scope, initial);
    this.reducer = reducer;
  }

  static <S extends @Nullable Object, A extends @Nullable Object> ReducerState<S, A> use(
      Scope scope, S initial, BiFunction<S, A, S> reducer) {
    return useLazily(scope, () -> initial, reducer);
  }

  static <S extends @Nullable Object, A extends @Nullable Object> ReducerState<S, A> useLazily(
      Scope scope, Supplier<S> initial, BiFunction<S, A, S> reducer) {
    ActionSlot<S, A> slot = scope.next();
    if (slot == null) {
      slot = new ActionSlot<>(scope, scope.initialize(initial), reducer);
    }
    slot.reducer = reducer;
    return new Value<>(slot.read(), slot);
  }

  @Override
  public void accept(A action) {
    send(action, false);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Only accept sends actions.
  protected S reduce(S state, @Nullable Object action, boolean updater) {
    return reducer.apply(state, (A) action);
  }

  private record Value<S extends @Nullable Object, A extends @Nullable Object>(
      S get, Dispatcher<A> dispatcher) implements ReducerState<S, A> {
    @Override
    public String toString() {
      return "State(" + get + ")";
    }
  }
}
