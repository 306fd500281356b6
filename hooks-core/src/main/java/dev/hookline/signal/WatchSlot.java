package dev.hookline.signal;

import dev.hookline.Deps;
import dev.hookline.Effect;
import dev.hookline.internal.engine.CyclePhase;
import dev.hookline.internal.engine.EffectSlot;
import dev.hookline.internal.engine.Failures;
import dev.hookline.internal.engine.Reads;
import dev.hookline.internal.engine.Scope;
import org.jspecify.annotations.Nullable;

/** An effect that also runs again, with no render, when a signal that it read has changed. */
final class WatchSlot extends EffectSlot {
  private final Reads reads = new Reads(scope.root, () -> scope.root.submit(scope, this::recheck));
  private Effect effect = () -> {};

  private WatchSlot(Scope scope) {
    super(scope, CyclePhase.PASSIVE);
  }

  static @Nullable Void use(Scope scope, Deps deps, Effect effect) {
    WatchSlot known = scope.next();
    WatchSlot slot = known == null ? new WatchSlot(scope) : known;
    boolean due = slot.stage(deps);
    Effect checked = slot.checked(deps, effect, due);
    if (due) {
      slot.effect = checked;
    }
    return null;
  }

  @Override
  protected void setUp() {
    reads.track(
        () -> {
          try {
            effect.run();
            return true;
          } catch (Exception error) {
            throw Failures.<RuntimeException>rethrow(error);
          }
        });
  }

  @Override
  protected void dispose() {
    reads.close();
  }

  private void recheck() {
    if (reads.haveChanged()) {
      runAgain();
    }
  }
}
