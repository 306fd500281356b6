package dev.hookline.internal.engine;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One tree and its cycle of render and commit. {@link #submit}, {@link #provide}, {@link #fail} and
 * {@link #destroy} are safe from any thread; all else belongs to the scheduler.
 */
public final class Root {
  public final Scheduler scheduler;

  final Observer observer;
  final Failures failures = new Failures();
  final LoopGuard loops = new LoopGuard();

  @Nullable Checks checks;
  boolean runsEffects = true;
  boolean intercepts;
  long cycle;
  long idSeed;

  /** The fiber whose render a throw would have come from. */
  @Nullable Fiber visiting;

  private final UpdateQueue updates = new UpdateQueue();
  private final Commit commit = new Commit(this);
  private final Runnable runCycle = this::runCycle;
  private @Nullable Fiber top;
  private @Nullable IdentityHashMap<Object, Provision> provisions;

  private Phase nextPhase = Phase.RENDER;
  private boolean manual;
  private boolean rendering;
  private boolean askedForMore;
  private boolean ended;
  private int holds;
  private volatile boolean destroyed;

  // Read by other threads without a lock: a thread can only find itself here if it is the worker.
  private @Nullable Thread worker;
  private @Nullable Running running;

  public Root(Scheduler scheduler, Observer observer) {
    this.scheduler = scheduler;
    this.observer = observer;
  }

  /** Gives the root its tree. Nothing renders before the first update to it. */
  public void setTop(Fiber top) {
    this.top = top;
  }

  public @Nullable Fiber top() {
    return top;
  }

  /** Keeps the ids of this root apart from those of others on the same page. */
  public void setIdSeed(long seed) {
    idSeed = seed;
  }

  /** Turns strict mode on, before the first render. */
  public void setChecks(Checks checks) {
    this.checks = checks;
  }

  /** For a server, where nothing is set up because nothing will be cleaned up in time. */
  public void skipEffects() {
    runsEffects = false;
  }

  /** While manual, phases run only through {@link #step}. */
  public void setManual(boolean manual) {
    this.manual = manual;
    if (!manual && duePhase() != null) {
      scheduler.execute(runCycle);
    }
  }

  /** Queues a change. One made during this root's render phase takes effect before the commit. */
  public void submit(Update update) {
    if (destroyed) {
      return;
    }
    if (isWorking()) {
      loops.noteOwn(update);
      if (rendering) {
        apply(update);
        return;
      }
      update.own = true;
      askedForMore = true;
    }
    if (updates.add(update)) {
      scheduler.execute(runCycle);
    }
  }

  /** Queues {@code change}, after which {@code target} gets a chance to render. */
  public void submit(Fiber target, Runnable change) {
    submit(
        new Update(target) {
          @Override
          protected void apply() {
            change.run();
          }
        });
  }

  /** Provides a context value to the whole tree, which may not be there yet. */
  public void provide(Object context, @Nullable Object value) {
    if (top == null) {
      provision(context).set(value);
    } else {
      submit(top, () -> provision(context).set(value));
    }
  }

  /** Treats {@code error}, thrown outside a cycle, as if an effect of {@code source} had. */
  public void fail(Fiber source, Throwable error) {
    scheduler.execute(
        () -> {
          if (ended) {
            observer.failedLate(error);
          } else {
            failures.effectThrew(source, error);
            endIfFailed();
          }
        });
  }

  /** Stops all rendering at once, and has the scheduler run the cleanups. */
  public void destroy() {
    if (!destroyed) {
      destroyed = true;
      scheduler.execute(this::end);
    }
  }

  /** Whether the caller is inside one of this root's phases. */
  public boolean isWorking() {
    return worker == Thread.currentThread();
  }

  public boolean isDestroyed() {
    return destroyed;
  }

  /** The phase that {@link #step} would run, or null if there is nothing to do. */
  public @Nullable Phase duePhase() {
    return destroyed || (nextPhase == Phase.RENDER && updates.isEmpty()) ? null : nextPhase;
  }

  /** Runs the phase that is due, if any. */
  public void step() {
    work(false);
  }

  /** Runs one whole cycle, if there is anything to do. */
  public void runCycleNow() {
    work(true);
  }

  boolean isEnding() {
    return destroyed || failures.fatal() != null;
  }

  Running running() {
    return Objects.requireNonNull(running);
  }

  Provision provision(Object context) {
    if (provisions == null) {
      provisions = new IdentityHashMap<>(4);
    }
    return provisions.computeIfAbsent(context, unused -> new Provision());
  }

  /** Delays {@link Observer#drained} until the matching {@link #releaseHold}. */
  void hold() {
    holds++;
  }

  void releaseHold() {
    if (--holds == 0 && ended) {
      observer.drained();
    }
  }

  private void runCycle() {
    if (!manual) {
      runCycleNow();
    }
  }

  private void work(boolean wholeCycle) {
    if (duePhase() == null) {
      return;
    }
    asWorker(wholeCycle ? Root::runPhases : Root::runPhase);
    endIfFailed();
    if (nextPhase == Phase.RENDER && !destroyed) {
      observer.committed();
      if (!askedForMore) {
        observer.settled();
      }
    }
  }

  /** Another root may be rendering further up this stack, if its executor runs tasks in place. */
  private void asWorker(Consumer<Root> job) {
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
      job.accept(this);
    } finally {
      worker = null;
      thread.scope = outerScope;
      thread.inside = outerSlot;
      thread.reads = outerReads;
    }
  }

  private void runPhases() {
    do {
      runPhase();
    } while (nextPhase != Phase.RENDER && !isEnding());
  }

  private void runPhase() {
    Fiber tree = Objects.requireNonNull(top);
    switch (nextPhase) {
      case RENDER -> {
        render(tree);
        nextPhase = isEnding() || tree.isReadyToCommit() ? Phase.INSERTION : Phase.RENDER;
      }
      case INSERTION -> {
        commit.mutateTree(tree);
        nextPhase = Phase.LAYOUT;
      }
      case LAYOUT -> {
        commit.layout();
        nextPhase = Phase.PASSIVE;
      }
      case PASSIVE -> {
        commit.passive();
        nextPhase = Phase.RENDER;
      }
    }
  }

  private void render(Fiber tree) {
    cycle++;
    askedForMore = false;
    try {
      loops.beginCycle(applyQueued());
      rendering = true;
      for (int passes = 0; tree.has(Fiber.PENDING) && !isEnding(); passes++) {
        loops.check(passes, Phase.RENDER);
        renderPass(tree);
      }
    } catch (LoopGuard.Runaway runaway) {
      failures.endWith(runaway.error);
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
      failures.renderThrew(visiting == null ? tree : visiting, error);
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
        failures.effectThrew(update.target, error);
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

  private void endIfFailed() {
    if (failures.fatal() != null) {
      destroyed = true;
      end();
    }
  }

  private void end() {
    if (ended) {
      return;
    }
    ended = true;
    updates.take();
    hold();
    Fiber tree = top;
    if (tree != null) {
      asWorker(root -> commit.tearDown(tree));
    }
    observer.ended(failures.fatal());
    releaseHold();
  }
}
