package dev.hookline.function;

import dev.hookline.internal.engine.CyclePhase;
import dev.hookline.internal.engine.EffectSlot;
import dev.hookline.internal.engine.Failures;
import dev.hookline.internal.engine.HookCall;
import dev.hookline.internal.engine.Scope;
import java.util.function.Supplier;

/** Passes the engine's callbacks on to a {@link Primitive}. */
final class PrimitiveSlot extends EffectSlot {
  private final Primitive primitive;
  private boolean loaded;
  private boolean requested;

  private PrimitiveSlot(Scope scope, Primitive primitive) {
    super(scope, CyclePhase.PASSIVE);
    this.primitive = primitive;
    primitive.slot = this;
  }

  @SuppressWarnings("unchecked") // The same call site made the instance.
  static <P extends Primitive> P use(String hook, Supplier<P> factory) {
    return HookCall.of(
        hook,
        factory,
        (scope, make) -> {
          PrimitiveSlot slot = scope.next();
          if (slot == null) {
            slot = new PrimitiveSlot(scope, scope.initialize(make));
          }
          slot.stage(null);
          return (P) slot.primitive;
        });
  }

  void requestUpdate() {
    scope.root.submit(scope, () -> requested = true);
  }

  @Override
  protected boolean poll() {
    return requested;
  }

  @Override
  protected void rendering() {
    requested = false;
    primitive.beforeRun();
  }

  @Override
  protected void rendered() {
    primitive.afterRun();
  }

  @Override
  protected boolean isRepeatable() {
    return false;
  }

  @Override
  protected void setUp() throws Exception {
    if (loaded) {
      primitive.onUpdate();
    } else {
      loaded = true;
      primitive.onLoad();
    }
  }

  @Override
  protected void dispose() {
    try {
      primitive.onUnload();
    } catch (Exception error) {
      throw Failures.<RuntimeException>rethrow(error);
    }
  }

  @Override
  public Object peek() {
    return primitive;
  }
}
