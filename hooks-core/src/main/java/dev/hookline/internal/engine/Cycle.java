package dev.hookline.internal.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes one root's tree through the phases, from queued updates to passive effects. */
final class Cycle {
  private final Root root;
  private final UpdateQueue updates = new UpdateQueue();
  private final Commit commit;

  private CyclePhase nextPhase = CyclePhase.RENDER;
  private long number;

  /** While it is, an update from this root's own work is applied at once, before the commit. */
  private boolean rendering;

  /** The number of the last cycle whose own work queued an update. */
  private long lastAskingForMore = -1;

  /** The fiber whose render a throw would have come from. */
  private @Nullable Fiber visiting;

  // Read by other threads without a lock: a thread can only find itself here if it is the worker.
  private @Nullable Thread worker;
  private @Nullable Running running;

  Cycle(Root root) {
    this.root = root;
    this.commit = new Commit(root);
  }

  /** Takes an update from any thread. Returns true if a cycle has to be scheduled for it. */
  boolean accept(Update update) {
    if (isWorking()) {
      root.loops.noteOwn(update);
      if (rendering) {
        apply(update);
        return false;
      }
      update.own = true;
      lastAskingForMore = number;
    }
    return updates.add(update);
  }

  boolean isWorking() {
    return worker == Thread.currentThread();
  }

  Running running() {
    return Objects.requireNonNull(running);
  }

  /** Counts the cycles that have begun. */
  long number() {
    return number;
  }

  boolean isUnderWay() {
    return nextPhase != CyclePhase.RENDER;
  }

  boolean hasAskedForMore() {
    return lastAskingForMore == number;
  }

  @Nullable CyclePhase duePhase() {
    return isUnderWay() || !updates.isEmpty() ? nextPhase : null;
  }

  void visit(Fiber fiber) {
    visiting = fiber;
  }

  /** Runs the phase that is due, and those after it up to {@code last}. */
  void runThrough(CyclePhase last, Fiber tree) {
    asWorker(
        () -> {
          CyclePhase ran;
          do {
            ran = nextPhase;
            nextPhase = run(ran, tree);
          } while (ran != last && isUnderWay() && !root.isEnding());
        });
  }

  /** Drops the queued updates, and unmounts the tree from any point of a cycle. */
  void tearDown(@Nullable Fiber tree) {
    updates.take();
    if (tree != null) {
      asWorker(() -> commit.tearDown(tree));
    }
  }

  /** Another root may be rendering further up this stack, if its executor runs tasks in place. */
  private void asWorker(Runnable job) {
    Running thread = Running.get();
    Scope outerScope = thread.scope;
    Slot outerSlot = thread.inside;
    Reads outerReads = thread.reads;
    thread.reads = null;
    thread.scope = null;
    thread.inside = null;
    running = thread;
    worker = Thread.currentThread();
    try {
      job.run();
    } finally {
      worker = null;
      thread.scope = outerScope;
      thread.inside = outerSlot;
      thread.reads = outerReads;
    }
  }

  /** Returns the phase that comes next. */
  private CyclePhase run(CyclePhase phase, Fiber tree) {
    return switch (phase) {
      case RENDER -> {
        render(tree);
        yield root.isEnding() || tree.isReadyToCommit() ? CyclePhase.INSERTION : CyclePhase.RENDER;
      }
      case INSERTION -> {
        commit.mutateTree(tree);
        yield CyclePhase.LAYOUT;
      }
      case LAYOUT -> {
        commit.layout();
        yield CyclePhase.PASSIVE;
      }
      case PASSIVE -> {
        commit.passive();
        yield CyclePhase.RENDER;
      }
    };
  }

  private void render(Fiber tree) {
    number++;
    try {
      root.loops.beginCycle(applyQueued());
      rendering = true;
      for (int passes = 0; tree.has(Fiber.PENDING) && !root.isEnding(); passes++) {
        root.loops.check(passes, CyclePhase.RENDER);
        renderPass(tree);
      }
    } catch (LoopGuard.Runaway runaway) {
      root.failures.endWith(runaway.error);
    } finally {
      rendering = false;
      visiting = null;
    }
  }

  /** A throw ends the pass. The boundary that takes it marks itself, which starts another. */
  private void renderPass(Fiber tree) {
    try {
      tree.visit();
    } catch (LoopGuard.Runaway runaway) {
      throw runaway;
    } catch (Throwable error) {
      root.failures.renderThrew(visiting == null ? tree : visiting, error);
    }
  }

  /** Returns whether every update was of the root's own making. */
  private boolean applyQueued() {
    boolean own = true;
    Update update = updates.take();
    while (update != null) {
      Update later = update.next;
      update.next = null;
      own &= update.own;
      try {
        apply(update);
      } catch (Throwable error) {
        root.failures.effectThrew(update.target, error);
      }
      update = later;
    }
    return own;
  }

  private static void apply(Update update) {
    if (!update.target.has(Fiber.REMOVED)) {
      update.apply();
      update.target.invalidate();
    }
  }
}
