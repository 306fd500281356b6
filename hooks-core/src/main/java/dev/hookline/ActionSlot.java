package dev.hookline;

import dev.hookline.internal.engine.ReducerSlot;
import dev.hookline.internal.engine.Scope;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A state with the user's reducer, of which the latest applies. It is its own dispatcher. */
final class ActionSlot<S extends @Nullable Object, A extends @Nullable Object>
    extends ReducerSlot<S> implements Dispatcher<A> {
  private BiFunction<S, A, S> reducer;

  ActionSlot(Scope scope, String hook, S initial, BiFunction<S, A, S> reducer) {
    super(scope, hook, initial);
    this.reducer = reducer;
  }

  ReducerState<S, A> snapshot(BiFunction<S, A, S> latest) {
    reducer = latest;
    return new Value<>(read(), this);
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
