package dev.hookline;

import dev.hookline.internal.engine.CyclePhase;
import dev.hookline.internal.engine.EffectSlot;
import dev.hookline.internal.engine.Failures;
import dev.hookline.internal.engine.HookCall;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows a value that lives outside. Its snapshot is only ever read on the scheduler. */
final class StoreSlot extends EffectSlot {
  private Function<Runnable, ? extends AutoCloseable> subscribe;
  private Supplier<? extends @Nullable Object> snapshot;
  private @Nullable Object seen;

  /** The deps of the latest render, and whether it needs a subscription that it has yet to get. */
  private @Nullable Deps deps;

  private boolean unsubscribed;

  /** One that a suspended render has made, for the effect to take over. */
  private @Nullable Early early;

  private record Early(@Nullable Deps deps, AutoCloseable subscription) {}

  private StoreSlot(
      Scope scope,
      Function<Runnable, ? extends AutoCloseable> subscribe,
      Supplier<? extends @Nullable Object> snapshot) {
    super(scope, CyclePhase.PASSIVE);
    this.subscribe = subscribe;
    this.snapshot = snapshot;
  }

  @SuppressWarnings("NullAway") // It infers that the deps cannot be null, and they can.
  static <T extends @Nullable Object> T call(
      @Nullable Deps deps,
      Function<Runnable, ? extends AutoCloseable> subscribe,
      Supplier<T> snapshot) {
    return HookCall.of("useSyncExternalStore", deps, subscribe, snapshot, StoreSlot::use);
  }

  private static <T extends @Nullable Object> T use(
      Scope scope,
      @Nullable Deps deps,
      Function<Runnable, ? extends AutoCloseable> subscribe,
      Supplier<T> snapshot) {
    StoreSlot known = scope.next();
    StoreSlot slot = known == null ? new StoreSlot(scope, subscribe, snapshot) : known;
    slot.deps = deps;
    slot.unsubscribed = slot.stage(deps);
    slot.subscribe = slot.checked(deps, subscribe, slot.unsubscribed);
    slot.snapshot = snapshot;
    T value = slot.guarded(snapshot);
    if (known != null && !Objects.equals(slot.seen, value)) {
      slot.traceChange(slot.seen, value);
    }
    slot.seen = value;
    return value;
  }

  @Override
  protected void setUp() {
    AutoCloseable subscription = subscribed();
    early = null;
    onCleanup(subscription);
    // The store may have changed between the render and the subscription.
    changed();
  }

  /** What the render waits for may be named by this very value, so it cannot wait for an effect. */
  @Override
  protected void suspended() {
    rendered();
    if (unsubscribed && runsEffects()) {
      early = new Early(deps, guarded(this::subscribed));
      changed();
    }
  }

  /** The deps may have gone back to those of the effect's own subscription. */
  @Override
  protected void rendered() {
    if (!unsubscribed) {
      closeEarly();
    }
  }

  @Override
  protected void dispose() {
    closeEarly();
  }

  @Override
  protected boolean poll() {
    return !Objects.equals(seen, snapshot.get());
  }

  @Override
  public @Nullable Object peek() {
    return seen;
  }

  /** The early subscription if it is for the latest deps, or else a new one. */
  private AutoCloseable subscribed() {
    if (early != null && deps != null && deps.equals(early.deps)) {
      return early.subscription;
    }
    closeEarly();
    return Objects.requireNonNull(subscribe.apply(this::changed), "subscribe returned null");
  }

  private void closeEarly() {
    Early closing = early;
    early = null;
    try {
      if (closing != null) {
        closing.subscription.close();
      }
    } catch (Exception error) {
      throw Failures.<RuntimeException>rethrow(error);
    }
  }

  /** Within a cycle it looks first, or a store that speaks at each commit would be a loop. */
  private void changed() {
    if (!scope.root.isWorking() || poll()) {
      scope.root.submit(scope, () -> {});
    }
  }
}
