package dev.hookline;

import org.jspecify.annotations.Nullable;

/**
 * A reducer's state in one render, with the method that sends it actions. Only Hookline implements
 * this interface.
 */
public interface ReducerState<S extends @Nullable Object, A extends @Nullable Object>
    extends Snapshot<S> {
  /** The dispatcher alone, which stays equal from render to render. */
  Dispatcher<A> dispatcher();

  /** Queues an action, under the same rules as {@link State#update}. */
  default void dispatch(A action) {
    dispatcher().accept(action);
  }

  /** For Kotlin: {@code val (state, dispatch) = useReducer(...)}. */
  default Dispatcher<A> component2() {
    return dispatcher();
  }
}
