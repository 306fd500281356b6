package dev.hookline;

import dev.hookline.internal.engine.CyclePhase;
import dev.hookline.internal.engine.EffectSlot;
import dev.hookline.internal.engine.HookCall.Body2;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins an {@link Effect} to the engine's phases. */
final class UserEffectSlot extends EffectSlot {
  static final Body2<@Nullable Deps, Effect, @Nullable Void> INSERTION = in(CyclePhase.INSERTION);
  static final Body2<@Nullable Deps, Effect, @Nullable Void> LAYOUT = in(CyclePhase.LAYOUT);
  static final Body2<@Nullable Deps, Effect, @Nullable Void> PASSIVE = in(CyclePhase.PASSIVE);

  private final boolean repeatable;
  private Effect effect = () -> {};

  private UserEffectSlot(Scope scope, CyclePhase phase, boolean repeatable) {
    super(scope, phase);
    this.repeatable = repeatable;
  }

  private static Body2<@Nullable Deps, Effect, @Nullable Void> in(CyclePhase phase) {
    return (scope, deps, effect) -> {
      use(next(scope, phase, true), deps, effect);
      return null;
    };
  }

  private static void use(UserEffectSlot slot, @Nullable Deps deps, Effect effect) {
    boolean due = slot.stage(deps);
    if (due && deps != null && slot.isLooping()) {
      slot.noteLoopingDeps(deps.values(), false);
    }
    Effect checked = slot.checked(deps, Objects.requireNonNull(effect, "effect"), due);
    if (due) {
      slot.effect = checked;
    }
  }

  /** A notification rather than a setup: strict mode neither repeats nor checks it. */
  static void useOnce(Scope scope, Deps deps, Effect effect) {
    UserEffectSlot slot = next(scope, CyclePhase.PASSIVE, false);
    slot.stage(deps);
    slot.effect = effect;
  }

  private static UserEffectSlot next(Scope scope, CyclePhase phase, boolean repeatable) {
    UserEffectSlot slot = scope.next();
    return slot == null ? new UserEffectSlot(scope, phase, repeatable) : slot;
  }

  @Override
  protected boolean isRepeatable() {
    return repeatable;
  }

  @Override
  protected void setUp() throws Exception {
    effect.run();
  }
}
