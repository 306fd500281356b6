package dev.hookline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Listeners that any thread can add and remove. Small while empty, since most roots have none. */
final class Listeners<T extends @Nullable Object> {
  private volatile List<Entry> entries = List.of();

  synchronized Subscription add(Consumer<? super T> listener) {
    Entry entry = new Entry(Objects.requireNonNull(listener, "listener"));
    List<Entry> more = new ArrayList<>(entries);
    more.add(entry);
    entries = more;
    return entry;
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  synchronized void clear() {
    entries = List.of();
  }

  /** One listener's throw is logged and keeps no other from hearing. */
  void tell(T value) {
    for (Entry entry : entries) {
      try {
        if (entry.open) {
          entry.listener.accept(value);
        }
      } catch (Throwable error) {
        RootHost.log("A listener of a hook root threw.", error);
      }
    }
  }

  private final class Entry implements Subscription {
    final Consumer<? super T> listener;
    volatile boolean open = true;

    Entry(Consumer<? super T> listener) {
      this.listener = listener;
    }

    @Override
    public void close() {
      open = false;
      synchronized (Listeners.this) {
        entries = entries.stream().filter(entry -> entry.open).toList();
      }
    }
  }
}
