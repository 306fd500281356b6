package dev.hookline.function;

import dev.hookline.internal.engine.CallSite;
import dev.hookline.internal.engine.Failures;
import dev.hookline.internal.engine.Observer;
import dev.hookline.internal.engine.Root;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state of one function with hooks, kept from call to call. Calls from several threads take
 * turns. Setting state does not call the function again, but tells a listener.
 */
public final class HookState implements AutoCloseable {
  private final Runnable onChange;
  private final AtomicBoolean changed = new AtomicBoolean();
  private final CallScheduler scheduler = new CallScheduler(this::tellIfChanged);

  // Guarded by the scheduler.
  private @Nullable CallScope scope;
  private @Nullable Throwable undelivered;

  /** With no listener. */
  public HookState() {
    this(() -> {});
  }

  /** {@code onChange} runs, on the thread of the change, when another call would see new state. */
  public HookState(Runnable onChange) {
    this.onChange = Objects.requireNonNull(onChange, "onChange");
  }

  /**
   * Calls {@code function} with this state, runs its effects and returns its result; while it is
   * suspended, its last result. An error that no boundary takes is thrown by this call or, if it
   * came between calls, by the next. It cleans the state up, so that the call after that starts
   * afresh.
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The caller passes the same function each time.
  public <R extends @Nullable Object> R call(Supplier<R> function) {
    AtomicReference<@Nullable Object> result = new AtomicReference<>();
    exclusively(
        () -> {
          CallScope called = scope == null ? start() : scope;
          called.call(function);
          called.root.runCycleNow();
          result.set(called.hasResult ? called.result : called);
        });
    if (result.get() instanceof CallScope) {
      throw new IllegalStateException(
          "The function is suspended and has no result yet. Call it again when the listener is told.");
    }
    return (R) result.get();
  }

  /** Runs the cleanups and frees the state. A later call starts afresh. */
  @Override
  public void close() {
    exclusively(
        () -> {
          if (scope != null) {
            scope.root.destroy();
          }
        });
  }

  private void exclusively(Runnable action) {
    if (scheduler.isCurrent()) {
      throw new IllegalStateException(
          "A function with hooks was called or closed from inside itself, at "
              + CallSite.find()
              + ". Give each level of a recursion its own state.");
    }
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    scheduler.runNow(
        () -> {
          if (undelivered == null) {
            action.run();
          }
        },
        () -> {
          failure.set(undelivered);
          undelivered = null;
        });
    Throwable error = failure.get();
    if (error != null) {
      throw Failures.<RuntimeException>rethrow(error);
    }
  }

  private CallScope start() {
    Root root =
        new Root(
            scheduler,
            new Observer() {
              @Override
              public void ended(@Nullable Throwable error) {
                scope = null;
                undelivered = error;
              }
            });
    scope = new CallScope(root, () -> changed.set(true));
    root.setTop(scope);
    return scope;
  }

  private void tellIfChanged() {
    if (changed.getAndSet(false)) {
      onChange.run();
    }
  }
}
