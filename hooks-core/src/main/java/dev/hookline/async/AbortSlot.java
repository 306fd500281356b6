package dev.hookline.async;

import dev.hookline.Deps;
import dev.hookline.internal.engine.CyclePhase;
import dev.hookline.internal.engine.EffectSlot;
import dev.hookline.internal.engine.Scope;
import org.jspecify.annotations.Nullable;

/** Has a controller for each value of its deps, and fires it when they change, or at unmount. */
class AbortSlot extends EffectSlot {
  private static final String SUPERSEDED = "Its deps changed.";

  private @Nullable Object key;
  private AbortController current = new AbortController();

  /** The last committed controller, which work may rely on until another is committed. */
  private @Nullable AbortController committed;

  AbortSlot(Scope scope) {
    super(scope, CyclePhase.PASSIVE);
  }

  static AbortController use(Scope scope, Deps deps) {
    AbortSlot known = scope.next();
    AbortSlot slot = known == null ? new AbortSlot(scope) : known;
    slot.follow(deps);
    return slot.current;
  }

  final AbortController controller() {
    return current;
  }

  final boolean isNew(Object deps) {
    return !deps.equals(key);
  }

  /** Moves on to a new controller if {@code deps} have changed. Call it on every render. */
  final void follow(Object deps) {
    AbortController before = current;
    if (key != null && isNew(deps)) {
      current = new AbortController();
    }
    key = deps;
    stage(current);
    if (before != current && before != committed) {
      before.signal().fire(SUPERSEDED);
    }
  }

  /** Fires the committed controller without waiting for a commit, which may be far off. */
  final void supersedeNow() {
    if (committed != null && committed != current) {
      committed.signal().fire(SUPERSEDED);
    }
  }

  /** The commit of a new controller. */
  void begin() {}

  @Override
  protected final void setUp() {
    AbortController started = current;
    committed = started;
    onCleanup(() -> started.signal().fire(scope.isGone() ? "It was unmounted." : SUPERSEDED));
    begin();
  }

  @Override
  protected final boolean isRepeatable() {
    return false;
  }

  @Override
  protected void dispose() {
    current.signal().fire("It was unmounted.");
  }
}
