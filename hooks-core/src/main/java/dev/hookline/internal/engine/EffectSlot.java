package dev.hookline.internal.engine;

import dev.hookline.internal.engine.Observer.Step;
import org.jspecify.annotations.Nullable;

/** An effect of any phase: what the last render asked for, and the cleanups of the last run. */
public abstract class EffectSlot extends Slot {
  final CyclePhase phase;

  boolean due;
  private boolean forced;

  /** How often it has been set up, counted up to two. */
  private byte runs;

  private @Nullable Object deps;
  private @Nullable Object nextDeps;
  private @Nullable Cleanup cleanups;

  protected EffectSlot(Scope scope, CyclePhase phase) {
    super(scope);
    this.phase = phase;
  }

  /** Adds a cleanup to the effect that is running on this thread. */
  public static void onCleanup(AutoCloseable cleanup) {
    if (!(Running.get().inside instanceof EffectSlot effect)) {
      throw Misuse.cleanupOutsideEffect();
    }
    effect.cleanups = new Cleanup(cleanup, effect.cleanups);
  }

  /** Runs the user's effect. */
  protected abstract void setUp() throws Exception;

  /** Whether a cleanup can be followed by a setup for the same render. A load's cannot. */
  protected boolean isRepeatable() {
    return true;
  }

  /** Decides whether the effect is due, against the deps of its last run. Null means always. */
  protected final boolean stage(@Nullable Object renderDeps) {
    nextDeps = renderDeps;
    due = forced || renderDeps == null || !renderDeps.equals(deps);
    if (due) {
      scope.effects.add(phase);
    }
    return due;
  }

  @Override
  public @Nullable Object peek() {
    return deps;
  }

  /** Makes it due although its deps have not changed, and with no render. Only for updates. */
  protected final void runAgain() {
    if (isRepeatable()) {
      forced = true;
      due = true;
      scope.effects.force(phase);
    }
  }

  final boolean awaitsRehearsal() {
    return runs == 1 && isRepeatable();
  }

  final void run() {
    due = false;
    forced = false;
    deps = nextDeps;
    if (!scope.effects.isConnected() && isRepeatable()) {
      return;
    }
    runs = (byte) Math.min(2, runs + 1);
    scope.trace(Step.EFFECT, this, null, null);
    Running running = scope.root.running();
    running.inside = this;
    try {
      setUp();
    } catch (Throwable error) {
      scope.root.failures.effectThrew(scope, error);
    } finally {
      running.inside = null;
    }
  }

  /** Runs each cleanup once, the newest first, as try-with-resources does. */
  final void cleanUp() {
    Cleanup cleanup = cleanups;
    if (cleanup == null) {
      return;
    }
    cleanups = null;
    scope.trace(Step.CLEANUP, this, null, null);
    for (; cleanup != null; cleanup = cleanup.earlier) {
      try {
        cleanup.action.close();
      } catch (Throwable error) {
        scope.root.failures.effectThrew(scope, error);
      }
    }
  }

  private record Cleanup(AutoCloseable action, @Nullable Cleanup earlier) {}
}
