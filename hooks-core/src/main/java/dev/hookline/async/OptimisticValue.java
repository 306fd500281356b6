package dev.hookline.async;

import static dev.hookline.Hooks.useState;

import dev.hookline.Setter;
import dev.hookline.State;
import dev.hookline.internal.engine.Scope;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes are applied in each render, so they also hold on top of a real value that is newer. */
record OptimisticValue<T extends @Nullable Object>(T get, Setter<List<Change<T>>> changes)
    implements Optimistic<T> {

  /** Not a record, since the same function shown twice is two changes. */
  static final class Change<T extends @Nullable Object> {
    private final UnaryOperator<T> function;

    private Change(UnaryOperator<T> function) {
      this.function = function;
    }
  }

  static <T extends @Nullable Object> Optimistic<T> use(Scope scope, T real) {
    State<List<Change<T>>> changes = useState(List.of());
    T shown = real;
    for (Change<T> change : changes.get()) {
      shown = change.function.apply(shown);
    }
    return new OptimisticValue<>(shown, changes.setter());
  }

  @Override
  public void showUntil(CompletionStage<?> work, UnaryOperator<T> function) {
    Objects.requireNonNull(work, "work");
    Change<T> change = new Change<>(Objects.requireNonNull(function, "change"));
    changes.update(all -> Stream.concat(all.stream(), Stream.of(change)).toList());
    work.whenComplete(
        (value, error) ->
            changes.update(all -> all.stream().filter(other -> !other.equals(change)).toList()));
  }

  @Override
  public String toString() {
    return "Optimistic(" + get + ")";
  }
}
