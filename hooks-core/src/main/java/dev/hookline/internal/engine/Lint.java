package dev.hookline.internal.engine;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What stricter mode watches, beyond {@link Checks}: code that runs, but not as its author meant.
 * The engine knows nothing of nodes or of the public types, so they pass as objects.
 */
public abstract class Lint {
  /** Until a root has one, code that is given no root need not look for this thread's. */
  private static volatile boolean anyExists;

  @SuppressWarnings("StaticAssignmentInConstructor") // It only ever becomes true.
  protected Lint() {
    anyExists = true;
  }

  /** That of the root whose render is running on this thread, if any. */
  public static @Nullable Lint ofRender() {
    Scope scope = anyExists ? Running.get().scope : null;
    return scope == null ? null : scope.root.lint;
  }

  /** Whether this is strict mode's second call of a render, and outside any hook's function. */
  public static boolean isRepeatingRender() {
    Running running = Running.get();
    return running.scope != null && running.scope.isRepeating() && running.inside == null;
  }

  /** Whether a render is running on this thread, and is outside any hook's function. */
  public static boolean isRendering() {
    Running running = Running.get();
    return running.scope != null && running.inside == null;
  }

  /** A listener is being added for this type of event. */
  public abstract void listens(Object eventType);

  /** A component can send this event. */
  public abstract void emits(String event);

  /** A render has made this node. */
  public abstract void made(Object node);

  /** A render has defined this type of component. */
  public abstract void defined(Object type);

  /**
   * A fiber's children are about to be matched to new nodes.
   *
   * @param target gives the new position of an old child that has no key
   */
  public abstract void matching(Fiber parent, Object[] nodes, IntUnaryOperator target);

  /** Returns what the user gets in place of {@code state}. */
  public abstract <S> S watched(Scope scope, S state);

  /** A state is being sent a change, on any thread. */
  public abstract void sent(Slot state);

  /** A state's changes have left it equal to what it was, so they cause no render. */
  public abstract void unchanged(Slot state);

  /** A render has returned, both times. */
  public abstract void rendered(Scope scope);
}
