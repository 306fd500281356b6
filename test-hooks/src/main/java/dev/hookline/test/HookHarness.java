package dev.hookline.test;

import dev.hookline.internal.engine.HookScope;
import dev.hookline.test.internal.Driver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A hook under test. Every call first runs all that is due, on the calling thread. */
public abstract sealed class HookHarness<T extends @Nullable Object> implements AutoCloseable {
  final Driver driver = new Driver();
  final List<T> values = new ArrayList<>();

  private HookHarness() {}

  /** The value of the last committed render. */
  public T current() {
    driver.settle();
    return values.get(values.size() - 1);
  }

  /** The value of each committed render, the oldest first. */
  public List<T> history() {
    driver.settle();
    return Collections.unmodifiableList(new ArrayList<>(values));
  }

  /** Moves virtual time. Timers fire in order, with renders and effects between them. */
  public void advance(Duration duration) {
    driver.advance(duration);
  }

  /** Waits on the wall clock, for other threads, until the value passes, and returns it. */
  public T await(Predicate<? super T> condition) {
    driver.await(
        () -> Optional.of(true).filter(unused -> condition.test(current())),
        () -> "No value passed. The last is " + current() + ".");
    return values.get(values.size() - 1);
  }

  /** Unmounts the hook, and throws any error that no call has thrown. */
  @Override
  public void close() {
    driver.close();
  }

  /** A hook under test that takes props. */
  public static final class WithProps<P extends @Nullable Object, T extends @Nullable Object>
      extends HookHarness<T> {
    private final HookScope<P, T> scope;

    WithProps(P props, Function<P, T> hook) {
      scope = new HookScope<>(driver.root(), props, hook, values::add);
      scope.start();
      driver.settle();
    }

    /** Renders with new props, unless they equal the old ones. */
    public void rerender(P props) {
      scope.updateProps(old -> props);
      driver.settle();
    }
  }
}
