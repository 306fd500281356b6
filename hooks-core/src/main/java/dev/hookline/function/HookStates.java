package dev.hookline.function;

import dev.hookline.internal.engine.Failures;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** States for functions with hooks, each under a key of the caller's. Keys compare with equals. */
public final class HookStates<K> implements AutoCloseable {
  private final Map<K, HookState> states = new ConcurrentHashMap<>();
  private final Consumer<? super K> onChange;

  /** With no listener. */
  public HookStates() {
    this(key -> {});
  }

  /** {@code onChange} is told the key whose state has changed. */
  public HookStates(Consumer<? super K> onChange) {
    this.onChange = Objects.requireNonNull(onChange, "onChange");
  }

  /** Calls {@code function} with the state under {@code key}, as {@link HookState#call} does. */
  public <R extends @Nullable Object> R call(K key, Supplier<R> function) {
    return states
        .computeIfAbsent(key, unused -> new HookState(() -> onChange.accept(key)))
        .call(function);
  }

  /** Runs the cleanups under one key and frees its state. */
  public void close(K key) {
    HookState state = states.remove(key);
    if (state != null) {
      state.close();
    }
  }

  /** The same for every key, even if a cleanup throws. */
  @Override
  public void close() {
    Failures.forEachDespiteErrors(List.copyOf(states.keySet()), this::close);
  }
}
