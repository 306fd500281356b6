package dev.hookline.signal;

import dev.hookline.Snapshot;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that knows who reads it. A render, a computed value or a watcher that calls {@link #get}
 * runs again when it changes. In {@code deps(...)} it counts as its value. Only Hookline implements
 * this interface.
 */
public interface Signal<T extends @Nullable Object> extends Snapshot<T>, Supplier<T> {
  /** The value now, which the caller then follows. */
  @Override
  T get();

  /** The value now, without following it. */
  T peek();
}
