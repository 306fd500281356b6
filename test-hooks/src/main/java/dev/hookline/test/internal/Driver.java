package dev.hookline.test.internal;

import dev.hookline.internal.engine.CyclePhase;
import dev.hookline.internal.engine.Failures;
import dev.hookline.internal.engine.Observer;
import dev.hookline.internal.engine.Root;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.library.OwnModules;
import dev.hookline.test.internal.strict.StrictChecks;
import dev.hookline.test.internal.strict.StricterChecks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Runs one root on the test's thread, in virtual time. Every harness is built on this. */
public final class Driver implements Observer {
  private final Options options;
  private final Trace trace = new Trace();
  private final Loop loop;
  private final Root root;
  private final @Nullable Owner owner = Owner.current();
  private final Evidence evidence;
  private final @Nullable StepFeed steps;

  private volatile @Nullable Throwable undelivered;
  private @Nullable Throwable fatal;
  private boolean drained;
  private boolean ranAway;
  private boolean closed;
  private boolean unmountedByTest;

  public Driver(Options options) {
    OwnModules.requireSameVersion("test-hooks", Driver.class);
    this.options = options;
    loop = new Loop(options.start(), options.time(), trace, this::endRunaway);
    root = new Root(loop, this);
    root.setManual(options.manual());
    evidence = new Evidence(root, loop, trace, options.manual(), owner);
    steps = StepFeed.of(evidence, loop);
    Strictness strictness =
        owner != null && owner.isStrict() ? Strictness.STRICTER : options.strict();
    if (strictness != Strictness.OFF) {
      root.setChecks(new StrictChecks(this::report));
    }
    if (strictness == Strictness.STRICTER) {
      root.setLint(new StricterChecks(loop, this::report));
    }
    options.contexts().forEach(provided -> root.provide(provided.context(), provided.value()));
    if (owner != null) {
      owner.opened(this);
    }
  }

  /** What failures and reports know of this harness. */
  public Evidence evidence() {
    return evidence;
  }

  /** Runs {@code work}, which settles, as one action of the trace. */
  public void perform(TracedAction action, Runnable work) {
    trace.acted(action);
    if (steps != null) {
      steps.willAct();
    }
    try {
      work.run();
    } finally {
      evidence.acted(action);
      if (steps != null) {
        steps.acted(action);
      }
    }
  }

  public Root root() {
    return root;
  }

  boolean sharesTime() {
    return loop.shared() != null;
  }

  @Nullable Thread runner() {
    return loop.runner();
  }

  /** Has these run before and after each batch of tasks, whoever starts it. */
  public void aroundTasks(Runnable before, Runnable after) {
    loop.beforeTasks = () -> reporting(before);
    loop.afterTasks = () -> reporting(after);
  }

  private void reporting(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException error) {
      report(error);
    }
  }

  /** Runs the first render, and leaves nothing open if it throws. */
  public void mount(Runnable start) {
    try {
      start.run();
      settle();
    } catch (Throwable failure) {
      report(failure);
      close();
      throw failure;
    } finally {
      if (steps != null) {
        steps.mounted();
      }
    }
  }

  /** Runs all that is due, then throws any error that the test has not seen. */
  public void settle() {
    if (!loop.isRunning()) {
      loop.runDue();
      noteSettled();
      deliver();
    }
  }

  /** Moves the clock, settling after each timer on the way. */
  public void advance(Duration duration) {
    requireOutside("advance");
    perform(() -> "advanced time by " + Durations.format(duration), () -> loop.advance(duration));
    deliver();
  }

  /** Runs every phase and timer, also in manual mode, until none is left. */
  public void runUntilIdle() {
    requireOutside("runUntilIdle");
    perform(() -> "ran until idle", this::runAllTimers);
  }

  private void runAllTimers() {
    root.setManual(false);
    try {
      settle();
      TimerBudget budget = new TimerBudget(loop.time.pending().size());
      for (Runnable timer = loop.runNextTimer(); timer != null; timer = loop.runNextTimer()) {
        deliver();
        if (!budget.allows(timer)) {
          throw failure(budget.describe());
        }
      }
      SharedTime shared = loop.shared();
      if (shared != null) {
        shared.runOthersUntilIdle();
        deliver();
      }
    } finally {
      root.setManual(options.manual());
    }
  }

  /** Runs the phase that is due, and returns it. */
  public CyclePhase step() {
    requireOutside("step");
    if (!options.manual()) {
      throw new IllegalStateException("step() needs manual mode: start with setup().manual().");
    }
    settle();
    CyclePhase phase = root.duePhase();
    if (phase == null) {
      throw failure("No phase is due.");
    }
    loop.runNow(root::step);
    noteSettled();
    deliver();
    return phase;
  }

  /** The ways to wait for other threads. */
  public Waits waits() {
    return new Waits(this, loop, options.timeout());
  }

  /** This driver's time, for others to join. */
  public SharedTime shareTime() {
    return loop.share();
  }

  /** Null while this driver has its time to itself. */
  public @Nullable SharedTime sharedTime() {
    return loop.shared();
  }

  /** The address that the test has asked to start at, if any. */
  public @Nullable String url() {
    return options.url();
  }

  public SheetOptions sheets() {
    return options.sheets();
  }

  /** What the clock showed at time zero. */
  public Instant start() {
    return options.start();
  }

  /** A failure that also says what is pending and how the trace ends. */
  public AssertionError failure(String message) {
    return new AssertionError(explain(message));
  }

  /** Adds to {@code message} what is pending and how the trace ends. */
  public String explain(String message) {
    return evidence.explain(message);
  }

  /** Keeps an error for the next call on the harness to throw. */
  public synchronized void report(Throwable error) {
    Throwable first = undelivered;
    if (first == null) {
      undelivered = error;
    } else {
      Failures.suppress(first, error);
    }
  }

  /** Runs all that is due, and hands over the error that {@link #settle} would have thrown. */
  public @Nullable Throwable takeError() {
    requireOutside("expectError");
    loop.runDue();
    noteSettled();
    return takeUndelivered();
  }

  /** What the root is still waiting for, or nothing. */
  public String describePending() {
    return evidence.describePending();
  }

  public boolean isSuspended() {
    return root.isSuspended();
  }

  /** Describes each timer, the soonest first, from the time left and its name. */
  public <T> List<T> timers(BiFunction<Duration, String, T> describe) {
    long now = loop.nanoTime();
    return loop.timers().stream()
        .map(timer -> describe.apply(Duration.ofNanos(timer.due() - now), timer.task().toString()))
        .toList();
  }

  /** How far time has to move for the next timer to fire, or null if none ever will. */
  public @Nullable Duration untilNextTimer() {
    return loop.hasTimers() ? timers((dueIn, name) -> dueIn).get(0) : null;
  }

  public List<String> trace() {
    return trace.lines();
  }

  public List<String> traceWithActions() {
    return trace.linesWithActions();
  }

  /** Refuses a change to a root that has ended, after throwing any error that ended it. */
  public void requireMounted(String call) {
    if (root.isDestroyed()) {
      settle();
      String why = fatal == null ? "it is unmounted." : "an error has unmounted it.";
      throw new IllegalStateException(call + " has nothing to render: " + why, fatal);
    }
  }

  /** Runs what is due, so that no error hides in it, and then the cleanups. */
  public void unmount() {
    unmountedByTest = true;
    tearDown();
    settle();
  }

  /** Unmounts, and gives cancelled work a bounded time to finish. */
  public void close() {
    tearDown();
    if (!closed && !loop.isRunning()) {
      closed = true;
      if (owner != null) {
        owner.closed(this);
      }
      if (!drained) {
        waits().awaitCancelledWork(() -> drained || ranAway);
      }
    }
    settle();
  }

  @Override
  public void committed() {
    if (steps != null) {
      steps.changed();
    }
  }

  @Override
  public void ending() {
    // A test that unmounts its page goes on to look at what is left of it.
    if (!unmountedByTest) {
      evidence.willUnmount();
    }
  }

  @Override
  public void ended(@Nullable Throwable error) {
    fatal = error;
    if (steps != null) {
      steps.changed();
    }
    if (error != null) {
      report(error);
    }
  }

  @Override
  public void drained() {
    drained = true;
  }

  @Override
  public void failedLate(Throwable error) {
    report(error);
  }

  @Override
  public void traced(
      Step step,
      Scope scope,
      @Nullable Object subject,
      @Nullable Object from,
      @Nullable Object to) {
    trace.add(step, scope, subject, from, to);
  }

  boolean hasWork() {
    return !loop.isRunning() && !loop.inbox.isEmpty();
  }

  private void tearDown() {
    if (loop.isRunning()) {
      root.destroy();
    } else {
      loop.runDue();
      if (steps != null) {
        steps.ending();
      }
      root.destroy();
      loop.runDue();
    }
  }

  /** Ending the root shuts its executors down, so that later calls do not meet the same loop. */
  private void endRunaway(String message) {
    ranAway = true;
    report(failure(message));
    root.destroy();
  }

  void requireOutside(String call) {
    if (loop.isRunning()) {
      throw new IllegalStateException(
          call + " was called inside a render, effect or timer. Call it from the test's body.");
    }
  }

  private void noteSettled() {
    if (steps != null) {
      steps.settled();
    }
  }

  private void deliver() {
    Throwable error = undelivered == null ? null : takeUndelivered();
    if (error != null) {
      throw Failures.<RuntimeException>rethrow(error);
    }
  }

  private synchronized @Nullable Throwable takeUndelivered() {
    Throwable error = undelivered;
    undelivered = null;
    return error;
  }
}
