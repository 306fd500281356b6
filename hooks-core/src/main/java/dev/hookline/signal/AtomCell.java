package dev.hookline.signal;

import dev.hookline.internal.engine.CallSite;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Atom}. */
final class AtomCell<T extends @Nullable Object> extends Cell<T> implements Atom<T> {
  private T value;

  AtomCell(T initial) {
    this.value = initial;
  }

  @Override
  public void set(T next) {
    update(old -> next);
  }

  @Override
  public void update(UnaryOperator<T> updater) {
    Graph.batch(
        () -> {
          if (Graph.reader != null && !Graph.reader.mayWrite) {
            throw new IllegalStateException(
                "A computed value wrote to a signal, at "
                    + CallSite.find()
                    + ". Move the write to a watcher or a handler.");
          }
          T next = updater.apply(value);
          if (!Objects.equals(value, next)) {
            value = next;
            version++;
            Graph.writes++;
            warnFollowers();
          }
        });
  }

  @Override
  void refresh() {}

  @Override
  T value() {
    return value;
  }

  @Override
  public String toString() {
    return "Atom(" + peek() + ")";
  }
}
