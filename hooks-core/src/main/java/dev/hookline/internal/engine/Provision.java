package dev.hookline.internal.engine;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One provided context value and the hooks that read it, so that a change visits only them. */
final class Provision {
  private final Set<Slot> readers = new HashSet<>();
  private @Nullable Object value;
  private boolean present;

  @Nullable Object orElse(@Nullable Object fallback) {
    return present ? value : fallback;
  }

  void set(@Nullable Object next) {
    if (present && Objects.equals(value, next)) {
      return;
    }
    present = true;
    value = next;
    for (Slot reader : readers) {
      reader.scope.invalidate();
    }
  }

  void addReader(Slot reader) {
    readers.add(reader);
  }

  void removeReader(Slot reader) {
    readers.remove(reader);
  }
}
