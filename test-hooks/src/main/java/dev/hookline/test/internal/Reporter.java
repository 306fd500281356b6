package dev.hookline.test.internal;

import dev.hookline.test.internal.report.Exhibit;
import dev.hookline.test.internal.report.Report;
import dev.hookline.test.internal.report.ReportMode;
import dev.hookline.test.internal.report.TestName;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers the harnesses of one test, and writes the report if it fails. Safe from any thread. */
public final class Reporter {
  /** A test may open thousands in a loop, so only the latest are kept and shown. */
  private static final int MOST_HARNESSES = 8;

  private final Supplier<TestName> name;
  private final @Nullable Owner outer;
  private final List<Driver> drivers = new ArrayList<>();
  private int dropped;
  private boolean written;

  /** Takes the owner of the class or container around the test, whose harnesses it may use. */
  public Reporter(Supplier<TestName> name, @Nullable Owner outer) {
    this.name = name;
    this.outer = outer;
  }

  /** Writes a report of one harness, which {@code entry} has been asked for. */
  public static Path write(Driver driver, Class<?> entry) {
    Owner owner = Owner.current();
    Reporter reporter = owner == null ? null : owner.reporter();
    TestName name = reporter == null ? TestName.ofCallerOf(entry) : reporter.name.get();
    return new Report(name, null, List.of(driver.evidence().exhibit()), 0).write();
  }

  synchronized void add(Driver driver) {
    if (drivers.size() == MOST_HARNESSES) {
      // The oldest of those that have ended goes first.
      drivers.remove(
          drivers.stream()
              .min(Comparator.comparing(old -> !old.root().isDestroyed()))
              .orElseThrow());
      dropped++;
    }
    drivers.add(driver);
  }

  /** Reports the test's first failure. This never throws, since that would hide the failure. */
  synchronized void failed(Throwable failure) {
    if (written || isFailedAssumption(failure)) {
      return;
    }
    written = true;
    try {
      List<Driver> all = new ArrayList<>(drivers);
      all.addAll(openAround());
      if (!all.isEmpty() && ReportMode.current() != ReportMode.OFF) {
        List<Exhibit> shown =
            all.stream().limit(MOST_HARNESSES).map(it -> it.evidence().exhibit()).toList();
        new Report(name.get(), failure, shown, dropped + all.size() - shown.size()).write();
      }
    } catch (Throwable error) {
      System.err.println("Hookline wrote no report of this failure: " + error);
    }
  }

  private List<Driver> openAround() {
    if (outer == null) {
      return List.of();
    }
    List<Driver> open = outer.open();
    Reporter around = outer.reporter();
    if (around != null) {
      open.addAll(around.openAround());
    }
    return open;
  }

  /** These are known by name, since neither library need be there. */
  private static boolean isFailedAssumption(Throwable failure) {
    for (Class<?> type = failure.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getName().equals("org.opentest4j.TestAbortedException")
          || type.getName().equals("org.junit.internal.AssumptionViolatedException")) {
        return true;
      }
    }
    return false;
  }
}
