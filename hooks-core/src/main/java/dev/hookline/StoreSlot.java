package dev.hookline;

import dev.hookline.internal.engine.CyclePhase;
import dev.hookline.internal.engine.EffectSlot;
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
    slot.subscribe = slot.checked(deps, subscribe, slot.stage(deps));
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
    onCleanup(Objects.requireNonNull(subscribe.apply(this::changed), "subscribe returned null"));
    // The store may have changed between the render and the subscription.
    changed();
  }

  @Override
  protected boolean poll() {
    return !Objects.equals(seen, snapshot.get());
  }

  @Override
  public @Nullable Object peek() {
    return seen;
  }

  /** Within a cycle it looks first, or a store that speaks at each commit would be a loop. */
  private void changed() {
    if (!scope.root.isWorking() || poll()) {
      scope.root.submit(scope, () -> {});
    }
  }
}
