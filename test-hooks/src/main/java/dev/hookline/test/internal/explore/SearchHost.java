package dev.hookline.test.internal.explore;

import dev.hookline.test.internal.code.Language;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A tool that runs an explorer for its user: it follows the search, can end it early, and writes
 * the failing test itself. Every call comes on the explorer's thread.
 */
public abstract class SearchHost {
  private static final ThreadLocal<@Nullable SearchHost> CURRENT = new ThreadLocal<>();

  /** Null in an ordinary test. */
  static @Nullable SearchHost current() {
    return CURRENT.get();
  }

  /** Hosts the explorer that {@code exploring} makes and runs on this thread. */
  public final <T> T host(Supplier<T> exploring) {
    CURRENT.set(this);
    try {
      return exploring.get();
    } finally {
      CURRENT.remove();
    }
  }

  /** The language in which to write steps. */
  protected abstract Language language();

  /** Once true, a search ends as if its budget were spent, and a failure is shortened no more. */
  protected abstract boolean wantsToStop();

  /** A run has ended without a failure. */
  protected abstract void progressed(int actions, int budget, int states);

  /** A run has failed. The runs from now on confirm the failure and shorten it. */
  protected abstract void failed(int actions);

  /**
   * The failure is confirmed, and the explorer is about to throw.
   *
   * @param steps a statement for each step on a screen, or the names of a hook's actions, with the
   *     waits for pending work that end them
   */
  protected abstract void found(List<String> steps, Throwable failure);
}
