package dev.hookline.test.internal.strict;

import dev.hookline.Dispatcher;
import dev.hookline.ReducerState;
import dev.hookline.Setter;
import dev.hookline.Snapshot;
import dev.hookline.State;
import org.jspecify.annotations.Nullable;

/** Stands in for a state inside one function, and notices whether that function reads it. */
abstract class TrackedState implements Snapshot<@Nullable Object> {
  private final Snapshot<?> original;
  private boolean read;
  private volatile boolean isDelegate;
  private @Nullable Runnable onRead;

  private TrackedState(Snapshot<?> original) {
    this.original = original;
  }

  /** A stand-in is left as it is, so a function from {@code useCallback} keeps its identity. */
  @SuppressWarnings("unchecked")
  static Snapshot<?> of(Snapshot<?> state) {
    if (state instanceof TrackedState) {
      return state;
    }
    if (state instanceof State<?>) {
      return new OfState((State<@Nullable Object>) state);
    }
    return state instanceof ReducerState<?, ?>
        ? new OfReducer((ReducerState<?, @Nullable Object>) state)
        : state;
  }

  /** A state's value, without that counting as a read. */
  static @Nullable Object peek(Snapshot<?> state) {
    return state instanceof TrackedState tracked ? tracked.peek() : state.get();
  }

  final @Nullable Object peek() {
    return original.get();
  }

  /** Runs {@code action} now if there has been a read, or else at the first. Null withdraws it. */
  final synchronized void onceRead(@Nullable Runnable action) {
    onRead = action;
    if (read && action != null) {
      action.run();
    }
  }

  @Override
  public final synchronized @Nullable Object get() {
    read = true;
    onceRead(onRead);
    return peek();
  }

  @Override
  public final @Nullable Object getValue(@Nullable Object thisRef, Object property) {
    isDelegate = true;
    original.getValue(thisRef, property);
    return get();
  }

  /** Whether Kotlin reads it through {@code by}, which hides the state's own methods. */
  final boolean isDelegate() {
    return isDelegate;
  }

  @Override
  public final String toString() {
    return original.toString();
  }

  private static final class OfState extends TrackedState implements State<@Nullable Object> {
    private final State<@Nullable Object> state;

    OfState(State<@Nullable Object> state) {
      super(state);
      this.state = state;
    }

    @Override
    public Setter<@Nullable Object> setter() {
      return state.setter();
    }

    @Override
    public void setValue(@Nullable Object thisRef, Object property, @Nullable Object value) {
      state.setValue(thisRef, property, value);
    }
  }

  private static final class OfReducer extends TrackedState
      implements ReducerState<@Nullable Object, @Nullable Object> {
    private final Dispatcher<@Nullable Object> dispatcher;

    OfReducer(ReducerState<?, @Nullable Object> state) {
      super(state);
      this.dispatcher = state.dispatcher();
    }

    @Override
    public Dispatcher<@Nullable Object> dispatcher() {
      return dispatcher;
    }
  }
}
