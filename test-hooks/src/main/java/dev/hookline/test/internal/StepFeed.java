package dev.hookline.test.internal;

import dev.hookline.test.internal.report.StepLog;
import dev.hookline.test.internal.report.StepLog.Kind;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Divides the life of one driver into the steps of a {@link StepLog}. A test can also change a
 * harness behind its back, as by calling a hook's setter. Such an update is a step once it has run.
 */
final class StepFeed {
  private final StepLog log;
  private final Evidence evidence;
  private final Loop loop;

  private boolean isMounting = true;
  private boolean isOver;
  private boolean hasStep;
  private boolean hasChanged;
  private int actionsUnderWay;
  private long timeOfLastStep;

  private volatile boolean awaitsWork;

  /** The line that queued the work which has yet to become a step. */
  private volatile @Nullable Integer lineOfWork;

  private StepFeed(StepLog log, Evidence evidence, Loop loop) {
    this.log = log;
    this.evidence = evidence;
    this.loop = loop;
  }

  /** Null unless a log is open, which in a build's tests it never is. */
  static @Nullable StepFeed of(Evidence evidence, Loop loop) {
    StepLog log = StepLog.current();
    return log == null || !evidence.mayBeReported() ? null : new StepFeed(log, evidence, loop);
  }

  void mounted() {
    isMounting = false;
    // A visitor's first page has already come as an action.
    if (!hasStep) {
      add(Kind.RENDER, () -> "rendered", null);
    }
  }

  void changed() {
    hasChanged = true;
  }

  void willAct() {
    if (isBetweenSteps() && !loop.inbox.isEmpty()) {
      // The action would run this first in any case, but as a part of its own step.
      loop.runDue();
      settled();
    }
    actionsUnderWay++;
  }

  void acted(TracedAction action) {
    if (--actionsUnderWay == 0) {
      add(Kind.ACTION, action::describe, null);
    }
  }

  /** The test has used the harness, and all that was due has run. */
  void settled() {
    if (isBetweenSteps()) {
      log.used(evidence);
      addUpdate();
    }
  }

  /** All that was due has run, and the harness is about to be unmounted. */
  void ending() {
    if (isBetweenSteps()) {
      addUpdate();
    }
    isOver = true;
  }

  private boolean isBetweenSteps() {
    return !isMounting && !isOver && actionsUnderWay == 0 && !loop.isRunning();
  }

  private void addUpdate() {
    Duration passed = Duration.ofNanos(loop.nanoTime() - timeOfLastStep);
    if (!passed.isZero()) {
      add(Kind.ACTION, () -> "advanced time by " + Durations.format(passed), lineOfWork);
    } else if (hasChanged) {
      add(Kind.UPDATE, () -> "updated", lineOfWork);
    } else {
      awaitWork();
    }
  }

  private void add(Kind kind, Supplier<String> description, @Nullable Integer line) {
    hasStep = true;
    hasChanged = false;
    timeOfLastStep = loop.nanoTime();
    log.add(evidence, kind, description, line);
    awaitWork();
  }

  /** Whoever queues the next task completes the arrival, and so has the line on their stack. */
  private void awaitWork() {
    lineOfWork = null;
    if (!awaitsWork && log.hasRoom()) {
      awaitsWork = true;
      var unused = loop.inbox.arrival().thenRun(this::noteWork);
    }
  }

  private void noteWork() {
    lineOfWork = log.line();
    awaitsWork = false;
  }
}
