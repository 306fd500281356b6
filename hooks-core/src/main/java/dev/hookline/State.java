package dev.hookline;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A state's value in one render, and the means to change it. Changes are safe from any thread, are
 * batched, apply in order, and do nothing after unmount. Only Hookline implements this interface.
 */
public interface State<T extends @Nullable Object> extends Snapshot<T> {
  /** The setter alone, which stays equal from render to render and so suits deps and props. */
  Setter<T> setter();

  /** Replaces the value. Two {@code set(get() + 1)} in one handler add one, as in React. */
  default void set(T value) {
    setter().accept(value);
  }

  /** Replaces the value with a function of the latest one. */
  default void update(UnaryOperator<T> updater) {
    setter().update(updater);
  }

  /** For Kotlin: {@code var count by useState(0)}. */
  default void setValue(@Nullable Object thisRef, Object property, T value) {
    set(value);
  }

  /** For Kotlin: {@code val (count, setCount) = useState(0)}. */
  default Setter<T> component2() {
    return setter();
  }
}
