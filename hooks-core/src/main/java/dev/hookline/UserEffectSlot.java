package dev.hookline;

import dev.hookline.internal.engine.EffectSlot;
import dev.hookline.internal.engine.Phase;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins an {@link Effect} to the engine's phases. */
final class UserEffectSlot extends EffectSlot {
  private Effect effect;

  private UserEffectSlot(Scope scope, String hook, Phase phase, Effect effect) {
    super(scope, hook, phase);
    this.effect = effect;
  }

  static void use(String hook, Phase phase, @Nullable Deps deps, Effect effect) {
    Objects.requireNonNull(effect, "effect");
    Scope scope = Scope.current(hook);
    UserEffectSlot slot = scope.next(hook);
    if (slot == null) {
      slot = new UserEffectSlot(scope, hook, phase, effect);
    }
    if (slot.stage(deps)) {
      slot.effect = effect;
    }
  }

  @Override
  protected void setUp() throws Exception {
    effect.run();
  }
}
