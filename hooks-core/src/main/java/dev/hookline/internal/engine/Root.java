package dev.hookline.internal.engine;

import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * One tree, from its first update to its last cleanup. {@link #submit}, {@link #provide}, {@link
 * #fail} and {@link #destroy} are safe from any thread; all else belongs to the scheduler.
 */
public final class Root {
  /** A root only ever moves down this list. */
  private enum Life {
    RUNNING,
    /** It renders no more, and its cleanups are queued. */
    DESTROYED,
    /** Its cleanups have begun. Cancelled tasks may still be tidying up. */
    ENDED
  }

  private static final AtomicReferenceFieldUpdater<Root, Life> LIFE =
      AtomicReferenceFieldUpdater.newUpdater(Root.class, Life.class, "life");

  public final Scheduler scheduler;

  final Failures failures = new Failures();
  final LoopGuard loops = new LoopGuard();
  final Cycle cycle = new Cycle(this);

  // What the host has chosen, before the first render.
  @Nullable Checks checks;
  @Nullable Lint lint;
  @Nullable Inspection inspection;
  boolean runsEffects = true;
  long idSeed;

  private final Observer observer;
  private final Runnable runCycle = this::runCycleUnlessManual;
  private volatile Life life = Life.RUNNING;
  private @Nullable Fiber top;
  private @Nullable IdentityHashMap<Object, Provision> provisions;
  private @Nullable SuspendedScopes suspended;
  private boolean manual;
  private boolean hasInterceptors;
  private int holds;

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

  /** Adds the findings of stricter mode to strict mode, before the first render. */
  public void setLint(Lint lint) {
    this.lint = lint;
  }

  public @Nullable Lint lint() {
    return lint;
  }

  /** Lets an inspector in, before the first render. */
  public void setInspection(Inspection inspection) {
    this.inspection = inspection;
  }

  /** For a server, where nothing is set up because nothing will be cleaned up in time. */
  public void skipEffects() {
    runsEffects = false;
  }

  /** While manual, phases run only when the host asks for them. */
  public void setManual(boolean manual) {
    this.manual = manual;
    if (!manual && duePhase() != null) {
      scheduler.execute(runCycle);
    }
  }

  /** Queues a change. One made during this root's render phase takes effect before the commit. */
  public void submit(Update update) {
    if (!isDestroyed() && cycle.accept(update)) {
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
          if (life == Life.ENDED) {
            observer.failedLate(error);
          } else {
            failures.effectThrew(source, error);
            endIfFailed();
          }
        });
  }

  /** Stops all rendering at once, and has the scheduler run the cleanups. */
  public void destroy() {
    if (LIFE.compareAndSet(this, Life.RUNNING, Life.DESTROYED)) {
      scheduler.execute(this::end);
    }
  }

  /** Whether the caller is inside one of this root's phases. */
  public boolean isWorking() {
    return cycle.isWorking();
  }

  public boolean isDestroyed() {
    return life != Life.RUNNING;
  }

  /** Whether any render in the tree is waiting for a value. */
  public boolean isSuspended() {
    return !isDestroyed() && suspended != null && suspended.any();
  }

  /** The phase that {@link #step} would run, or null if there is nothing to do. */
  public @Nullable CyclePhase duePhase() {
    return isDestroyed() ? null : cycle.duePhase();
  }

  /** Runs the phase that is due, if any. */
  public void step() {
    CyclePhase due = duePhase();
    if (due != null) {
      runThrough(due);
    }
  }

  /** Runs one whole cycle, if there is anything to do. */
  public void runCycleNow() {
    runThrough(CyclePhase.PASSIVE);
  }

  /** Renders and commits on this thread, and leaves the effects to the scheduler. */
  public void commitNow() {
    runThrough(CyclePhase.INSERTION);
    scheduler.execute(runCycle);
  }

  boolean isEnding() {
    return isDestroyed() || failures.fatal() != null;
  }

  Running running() {
    return cycle.running();
  }

  void noteSuspended(Scope scope) {
    if (suspended == null) {
      suspended = new SuspendedScopes();
    }
    suspended.add(scope);
  }

  void noteInterceptor() {
    hasInterceptors = true;
  }

  /** Whether anyone wants to see each call of a hook, which takes its arguments in a list. */
  boolean watchesHookCalls() {
    return hasInterceptors || inspection != null;
  }

  /** That takes a stack walk, so it is only for the modes that are slow anyway. */
  boolean findsCustomHooks() {
    return checks != null || inspection != null;
  }

  void trace(
      Observer.Step step,
      Scope scope,
      @Nullable Object subject,
      @Nullable Object from,
      @Nullable Object to) {
    observer.traced(step, scope, subject, from, to);
    if (inspection != null) {
      inspection.traced(step, scope, subject, from, to);
    }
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
    if (--holds == 0 && life == Life.ENDED) {
      observer.drained();
    }
  }

  private void runCycleUnlessManual() {
    if (!manual) {
      runCycleNow();
    }
  }

  private void runThrough(CyclePhase last) {
    if (duePhase() == null) {
      return;
    }
    cycle.runThrough(last, Objects.requireNonNull(top));
    endIfFailed();
    if (!cycle.isUnderWay() && !isDestroyed()) {
      if (!isSuspended()) {
        // This lets go of the scopes that have been unmounted.
        suspended = null;
      }
      observer.committed();
      if (!cycle.hasAskedForMore()) {
        observer.settled();
      }
    }
  }

  private void endIfFailed() {
    if (failures.fatal() != null) {
      end();
    }
  }

  private void end() {
    if (life == Life.ENDED) {
      return;
    }
    life = Life.ENDED;
    hold();
    observer.ending();
    cycle.tearDown(top);
    observer.ended(failures.fatal());
    releaseHold();
  }
}
