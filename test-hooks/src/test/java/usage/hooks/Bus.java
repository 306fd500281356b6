package usage.hooks;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A small store for the tests' hooks to follow. */
public final class Bus {
  private final List<Consumer<Integer>> listeners = new CopyOnWriteArrayList<>();
  private volatile int last;

  public AutoCloseable subscribe(Consumer<Integer> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  public void send(int value) {
    last = value;
    listeners.forEach(listener -> listener.accept(value));
  }

  public int last() {
    return last;
  }

  public int listenerCount() {
    return listeners.size();
  }
}
