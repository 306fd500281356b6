package dev.hookline.function;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function with hooks, wrapped with its state. For several arguments, take a record. */
public final class Hooked<A extends @Nullable Object, R extends @Nullable Object>
    implements Function<A, R>, AutoCloseable {
  private final HookState state;
  private final Function<A, R> function;

  private Hooked(HookState state, Function<A, R> function) {
    this.state = state;
    this.function = Objects.requireNonNull(function, "function");
  }

  /** Wraps a function. */
  public static <A extends @Nullable Object, R extends @Nullable Object> Hooked<A, R> of(
      Function<A, R> function) {
    return new Hooked<>(new HookState(), function);
  }

  /** Wraps a function, with a listener for changes to its state. */
  public static <A extends @Nullable Object, R extends @Nullable Object> Hooked<A, R> of(
      Runnable onChange, Function<A, R> function) {
    return new Hooked<>(new HookState(onChange), function);
  }

  /** Calls it, as {@link HookState#call} does. */
  @Override
  public R apply(A argument) {
    return state.call(() -> function.apply(argument));
  }

  /** For Kotlin, which calls it like a function. */
  public R invoke(A argument) {
    return apply(argument);
  }

  /** Runs the cleanups and frees the state. A later call starts afresh. */
  @Override
  public void close() {
    state.close();
  }
}
