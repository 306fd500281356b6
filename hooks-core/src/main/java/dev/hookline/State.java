package dev.hookline;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A state's value in one render, with the methods that change it. Changes are safe from any thread,
 * are batched, apply in order, and do nothing after unmount. Only Hookline implements this
 * interface.
 *
 * @see Hooks#useState
 */
public interface State<T extends @Nullable Object> extends Snapshot<T> {
  /** The setter alone, which stays equal from render to render and so suits deps and props. */
  Setter<T> setter();

  /**
   * Asks for a render with this value, unless it equals the current one. As in React, {@link #get}
   * keeps giving the value of this render, so two {@code set(get() + 1)} in one handler add one.
   *
   * <pre>{@code
   * State<String> name = useState("");
   * return input().value(name.get()).onInput(event -> name.set(event.value()));
   * }</pre>
   *
   * <p>After unmount it does nothing, and throws no exception.
   *
   * @see #update
   */
  default void set(T value) {
    setter().accept(value);
  }

  /**
   * Replaces the value with a function of the latest one, so that two updates in one handler both
   * count.
   *
   * <pre>{@code
   * State<Integer> count = useState(0);
   * return button("Add").onClick(event -> count.update(n -> n + 1));
   * }</pre>
   *
   * @param updater runs later, and what it throws goes to the nearest error boundary
   * @throws NullPointerException if {@code updater} is null
   * @see #set
   */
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
