package dev.hookline.internal.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value and the actions queued on it. */
public abstract class ReducerSlot<S extends @Nullable Object> extends Slot implements Restorable {
  private S value;
  private @Nullable Action first;
  private @Nullable Action last;

  protected ReducerSlot(Scope scope, S initial) {
    super(scope);
    this.value = initial;
  }

  /** The state after {@code action}, which is an updater if it was sent as one. */
  protected abstract S reduce(S state, @Nullable Object action, boolean updater);

  /** Queues an action. Safe from any thread. */
  protected final void send(@Nullable Object action, boolean updater) {
    if (scope.root.lint != null) {
      scope.root.lint.sent(this);
    }
    scope.root.submit(new Action(this, action, updater));
  }

  @Override
  public final void restore(@Nullable Object carried) {
    send(new Restored(carried), false);
  }

  /** The value for this render. */
  protected final S read() {
    poll();
    return value;
  }

  /** Actions sent by a reducer wait for the next round, where the loop guard sees them. */
  @Override
  protected final boolean poll() {
    Action end = last;
    if (end == null) {
      return false;
    }
    S before = value;
    Running running = scope.root.running();
    running.inside = this;
    try {
      Action action;
      do {
        action = takeFirst();
        value = after(action);
      } while (action != end);
    } finally {
      running.inside = null;
    }
    if (Objects.equals(before, value)) {
      if (scope.root.lint != null) {
        scope.root.lint.unchanged(this);
      }
      return false;
    }
    traceChange(before, value);
    return true;
  }

  @Override
  public final @Nullable Object kept() {
    return value;
  }

  @Override
  public final boolean isState() {
    return true;
  }

  @Override
  public final @Nullable Object peek() {
    return value;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The host has checked the type of what it restores.
  private S after(Action action) {
    return action.payload instanceof Restored restored
        ? (S) restored.value
        : reduce(value, action.payload, action.updater);
  }

  private Action takeFirst() {
    Action action = Objects.requireNonNull(first);
    first = (Action) action.next;
    if (first == null) {
      last = null;
    }
    return action;
  }

  private record Restored(@Nullable Object value) {}

  private static final class Action extends Update {
    private final ReducerSlot<?> slot;
    final @Nullable Object payload;
    final boolean updater;

    Action(ReducerSlot<?> slot, @Nullable Object payload, boolean updater) {
      super(slot.scope);
      this.slot = slot;
      this.payload = payload;
      this.updater = updater;
    }

    @Override
    protected void apply() {
      if (slot.last == null) {
        slot.first = this;
      } else {
        slot.last.next = this;
      }
      slot.last = this;
    }

    @Override
    protected Object subject() {
      return slot.describe();
    }
  }
}
