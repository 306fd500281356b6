package dev.hookline;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Changes one {@link State}: {@link #accept} replaces its value. Only Hookline implements this
 * interface.
 */
public interface Setter<T extends @Nullable Object> extends Dispatcher<T> {
  /** Replaces the value with a function of the latest one. */
  void update(UnaryOperator<T> updater);
}
