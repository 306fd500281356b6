package dev.hookline.signal;

import dev.hookline.internal.engine.CallSite;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out computed values for one thread, each at most once while its view stays the same.
 *
 * <p>A computed value calls those that it reads, so a long chain would overflow the stack. When the
 * calls get too deep they are abandoned, the one halfway down is worked out first, and the others
 * then start again. That is safe because a computed value has no effects.
 */
final class Evaluation {
  private static final int MOST_DEPTH = 300;

  /** Ends a function that makes new computed values for ever. It allows a chain of 300,000. */
  private static final int MOST_RESTARTS = 2_000;

  private final ThreadView view;

  /** The computed values that are on the stack, the outermost first. */
  private final List<Computed<?>> stack = new ArrayList<>();

  /** Those, and the abandoned ones that wait to start again. */
  private final Set<Cell<?>> underWay = new HashSet<>();

  private Map<Computed<?>, Version> known = new HashMap<>();

  /** What to work out first, while the stack is being abandoned. */
  private @Nullable Computed<?> first;

  /** What a cycle gives depends on where it was entered, so no such result is kept. */
  private boolean metCycle;

  Evaluation(ThreadView view) {
    this.view = view;
  }

  boolean isUnderWay() {
    return !underWay.isEmpty();
  }

  boolean isUnderWay(Cell<?> cell) {
    return underWay.contains(cell);
  }

  /** The view has changed. */
  void forget() {
    if (!known.isEmpty()) {
      known = new HashMap<>();
    }
  }

  Version versionOf(Computed<?> computed) {
    checkNotAbandoned();
    Version version = known.get(computed);
    if (version != null) {
      return version;
    }
    if (isUnderWay(computed)) {
      metCycle = true;
      throw new IllegalStateException(
          "Signal cycle: a computed value depends on itself, at " + CallSite.find() + ".");
    }
    return stack.isEmpty() ? workOutFromTop(computed) : workOut(computed);
  }

  /** A function may catch what abandons it, and its result is then worth nothing. */
  void checkNotAbandoned() {
    if (first != null) {
      throw Abandoned.INSTANCE;
    }
  }

  private Version workOutFromTop(Computed<?> top) {
    Deque<Computed<?>> waiting = new ArrayDeque<>();
    waiting.push(top);
    view.hold();
    try {
      int restarts = 0;
      while (true) {
        Computed<?> next = waiting.pop();
        try {
          Version version = workOut(next);
          if (waiting.isEmpty()) {
            return version;
          }
        } catch (Abandoned tooDeep) {
          if (++restarts > MOST_RESTARTS) {
            throw tooLong();
          }
          underWay.add(next);
          waiting.push(next);
          waiting.push(Objects.requireNonNull(first));
          first = null;
        }
      }
    } finally {
      first = null;
      stack.clear();
      underWay.clear();
      if (metCycle) {
        metCycle = false;
        forget();
      }
      view.release();
    }
  }

  private Version workOut(Computed<?> computed) {
    if (stack.size() == MOST_DEPTH) {
      first = stack.get(MOST_DEPTH / 2);
      throw Abandoned.INSTANCE;
    }
    stack.add(computed);
    underWay.add(computed);
    try {
      Version version = computed.refresh(view);
      known.put(computed, version);
      if (!metCycle) {
        computed.keep(version, view.committedTime());
      }
      return version;
    } finally {
      stack.remove(stack.size() - 1);
      underWay.remove(computed);
    }
  }

  private static IllegalStateException tooLong() {
    return new IllegalStateException(
        ("Computed values are nested too deeply, at %s. A chain can have %,d of them, or %d if each"
                + " makes the next while it runs.")
            .formatted(CallSite.find(), MOST_RESTARTS * (MOST_DEPTH / 2), MOST_DEPTH));
  }

  /** Unwinds the stack. An {@code Error}, so that it passes through {@code catch (Exception e)}. */
  private static final class Abandoned extends Error {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack and takes no suppressed.
    static final Abandoned INSTANCE = new Abandoned();

    private Abandoned() {
      super("This computed value will start again, with a shorter stack.", null, false, false);
    }
  }
}
