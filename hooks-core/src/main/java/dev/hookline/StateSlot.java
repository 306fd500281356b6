package dev.hookline;

import dev.hookline.internal.engine.ReducerSlot;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A state: a reducer whose actions are new values or updaters. It is its own setter. */
final class StateSlot<T extends @Nullable Object> extends ReducerSlot<T> implements Setter<T> {
  private StateSlot(Scope scope, T initial) {
    super(scope, initial);
  }

  static <T extends @Nullable Object> State<T> use(Scope scope, T initial) {
    StateSlot<T> known = scope.next();
    return (known == null ? new StateSlot<T>(scope, initial) : known).snapshot();
  }

  static <T extends @Nullable Object> State<T> useLazily(Scope scope, Supplier<T> initial) {
    StateSlot<T> known = scope.next();
    return (known == null ? new StateSlot<T>(scope, scope.initialize(initial)) : known).snapshot();
  }

  private State<T> snapshot() {
    return scope.<State<T>>handOut(new Value<>(read(), this));
  }

  @Override
  public void accept(T value) {
    send(value, false);
  }

  @Override
  public void update(UnaryOperator<T> updater) {
    send(Objects.requireNonNull(updater, "updater"), true);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Only accept and update send actions.
  protected T reduce(T state, @Nullable Object action, boolean updater) {
    return updater ? ((UnaryOperator<T>) action).apply(state) : (T) action;
  }

  private record Value<T extends @Nullable Object>(T get, Setter<T> setter) implements State<T> {
    @Override
    public String toString() {
      return "State(" + get + ")";
    }
  }
}
