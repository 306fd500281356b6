package dev.hookline;

import dev.hookline.internal.engine.EffectSlot;
import dev.hookline.internal.engine.Phase;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins an {@link Effect} to the engine's phases. */
final class UserEffectSlot extends EffectSlot {
  private final boolean repeatable;
  private Effect effect = () -> {};

  private UserEffectSlot(Scope scope, String hook, Phase phase, boolean repeatable) {
    super(scope, hook, phase);
    this.repeatable = repeatable;
  }

  static void use(String hook, Phase phase, @Nullable Deps deps, Effect effect) {
    UserEffectSlot slot = next(hook, phase, true);
    boolean due = slot.stage(deps);
    Effect checked = slot.checked(deps, Objects.requireNonNull(effect, "effect"), due);
    if (due) {
      slot.effect = checked;
    }
  }

  /** A notification rather than a setup: strict mode neither repeats nor checks it. */
  static void useOnce(String hook, Deps deps, Effect effect) {
    UserEffectSlot slot = next(hook, Phase.PASSIVE, false);
    slot.stage(deps);
    slot.effect = effect;
  }

  private static UserEffectSlot next(String hook, Phase phase, boolean repeatable) {
    Scope scope = Scope.current(hook);
    UserEffectSlot slot = scope.next(hook);
    return slot == null ? new UserEffectSlot(scope, hook, phase, repeatable) : slot;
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
