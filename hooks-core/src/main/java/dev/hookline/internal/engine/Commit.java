package dev.hookline.internal.engine;

import dev.hookline.internal.engine.Observer.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The phases after the render: patches, cleanups and effects, in React's order. */
final class Commit {
  private final Root root;

  /** Scopes that rendered (children first) or were removed (parents first), as they were met. */
  private final List<Scope> scopes = new ArrayList<>(1);

  Commit(Root root) {
    this.root = root;
  }

  void mutateTree(Fiber top) {
    try {
      top.beginCommit();
    } catch (Throwable error) {
      root.failures.endWith(error);
      return;
    }
    mutate(top);
  }

  private void mutate(Fiber fiber) {
    unmountRemoved(fiber, true);
    for (Fiber child : fiber.marked()) {
      if (child.has(Fiber.LISTED)) {
        mutate(child);
      }
    }
    try {
      fiber.patch();
    } catch (Throwable error) {
      // The DOM no longer matches the tree, which no boundary could repair.
      root.failures.endWith(error);
    }
    fiber.clearMarks();
    if (fiber instanceof Scope scope && scope.commit() && root.runsEffects) {
      scopes.add(scope);
      cleanUpDue(scope, CyclePhase.INSERTION);
      runDue(scope, CyclePhase.INSERTION);
      cleanUpDue(scope, CyclePhase.LAYOUT);
    }
  }

  void layout() {
    for (int i = 0; i < scopes.size(); i++) {
      runDue(scopes.get(i), CyclePhase.LAYOUT);
    }
  }

  void passive() {
    for (int i = 0; i < scopes.size(); i++) {
      Scope scope = scopes.get(i);
      if (scope.has(Fiber.REMOVED)) {
        dispose(scope);
      } else {
        cleanUpDue(scope, CyclePhase.PASSIVE);
      }
    }
    for (int i = 0; i < scopes.size(); i++) {
      runDue(scopes.get(i), CyclePhase.PASSIVE);
    }
    if (root.checks != null) {
      rehearseNewEffects();
    }
    scopes.clear();
  }

  /** Strict mode: as if the new components were unmounted and mounted again, state and all. */
  private void rehearseNewEffects() {
    List<EffectSlot> effects = new ArrayList<>();
    for (Scope scope : scopes) {
      for (Slot slot : scope.slots()) {
        if (slot instanceof EffectSlot effect && effect.awaitsRehearsal() && !scope.isGone()) {
          effects.add(effect);
        }
      }
    }
    effects.sort(Comparator.comparing(effect -> effect.phase));
    effects.forEach(EffectSlot::cleanUp);
    for (EffectSlot effect : effects) {
      if (!root.isEnding()) {
        effect.run();
      }
    }
  }

  /** Unmounts everything, from any point of a cycle. */
  void tearDown(Fiber top) {
    scopes.removeIf(scope -> !scope.has(Fiber.REMOVED));
    unmount(top, true);
    passive();
  }

  private void unmountRemoved(Fiber parent, boolean outermost) {
    List<Fiber> removed = parent.removed;
    if (removed != null) {
      parent.removed = null;
      for (Fiber child : removed) {
        unmount(child, outermost);
      }
    }
  }

  private void unmount(Fiber fiber, boolean outermost) {
    fiber.flags |= Fiber.REMOVED;
    if (fiber instanceof Scope scope) {
      scope.effects.clear();
      scopes.add(scope);
      cleanUpAll(scope, CyclePhase.INSERTION);
      cleanUpAll(scope, CyclePhase.LAYOUT);
    }
    boolean childrenOutermost =
        fiber.keepsChildrenElsewhere() || (outermost && !fiber.holdsChildren());
    unmountRemoved(fiber, childrenOutermost);
    for (Fiber child : fiber.children) {
      unmount(child, childrenOutermost);
    }
    try {
      fiber.release(outermost);
    } catch (Throwable error) {
      root.failures.endWith(error);
    }
  }

  private void dispose(Scope scope) {
    scope.forgetReads();
    cleanUpAll(scope, CyclePhase.PASSIVE);
    for (int i = 0; i < scope.slots.size(); i++) {
      try {
        scope.slots.get(i).dispose();
      } catch (Throwable error) {
        root.failures.effectThrew(scope, error);
      }
    }
    scope.trace(Step.UNMOUNTED, null, null, null);
  }

  private void runDue(Scope scope, CyclePhase phase) {
    for (int i = 0, end = slotsIfDue(scope, phase); i < end && !root.isEnding(); i++) {
      if (scope.slots.get(i) instanceof EffectSlot effect && effect.phase == phase && effect.due) {
        effect.run();
      }
    }
  }

  private static void cleanUpDue(Scope scope, CyclePhase phase) {
    for (int i = 0, end = slotsIfDue(scope, phase); i < end; i++) {
      if (scope.slots.get(i) instanceof EffectSlot effect && effect.phase == phase && effect.due) {
        effect.cleanUp();
      }
    }
  }

  private static void cleanUpAll(Scope scope, CyclePhase phase) {
    for (int i = 0; i < scope.slots.size(); i++) {
      if (scope.slots.get(i) instanceof EffectSlot effect && effect.phase == phase) {
        effect.cleanUp();
      }
    }
  }

  private static int slotsIfDue(Scope scope, CyclePhase phase) {
    return scope.effects.include(phase) ? scope.slots.size() : 0;
  }
}
