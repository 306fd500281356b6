package dev.hookline.test.internal.strict;

import dev.hookline.internal.engine.Scheduler;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Hands findings to the test: each once, and after the work that is under way. */
final class Findings {
  private final Scheduler scheduler;
  private final Consumer<Throwable> report;
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  Findings(Scheduler scheduler, Consumer<Throwable> report) {
    this.scheduler = scheduler;
    this.report = report;
  }

  /** Safe from any thread. */
  void add(String kind, Line line, String fault, String advice) {
    addUnless(() -> false, kind, line, fault, advice);
  }

  /** The same, unless what happens in the rest of this cycle clears it. */
  void addUnless(BooleanSupplier isCleared, String kind, Line line, String fault, String advice) {
    if (reported.add(kind + line)) {
      AssertionError finding = new AssertionError(kind + ": " + fault + "\n" + advice);
      later(
          () -> {
            if (!isCleared.getAsBoolean()) {
              report.accept(finding);
            }
          });
    }
  }

  /** Runs a task once the handler or the cycle that is running has ended. */
  void later(Runnable task) {
    scheduler.execute(task);
  }
}
