package dev.hookline;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends values to one hook, from any thread. It stays equal from render to render. Only Hookline
 * implements this interface.
 */
public interface Dispatcher<A extends @Nullable Object> extends Consumer<A> {
  /** For Kotlin, which calls it like a function. */
  default void invoke(A value) {
    accept(value);
  }
}
