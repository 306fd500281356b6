package dev.hookline.test.internal;

import dev.hookline.internal.engine.Errors;
import dev.hookline.internal.engine.Failures;
import dev.hookline.test.internal.report.TestName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The harnesses that one test has opened, and which it must close. Safe from any thread. */
public final class Owner {
  /** Whose test each thread is running. A coroutine takes it along as a context element. */
  public static final ThreadLocal<@Nullable Claim> CURRENT =
      new InheritableThreadLocal<>() {
        @Override
        protected @Nullable Claim childValue(@Nullable Claim parent) {
          // This runs on the parent, which cannot hand down a claim that does not hold for it.
          return parent != null && parent.holds() ? new Claim(parent.owner, true) : null;
        }
      };

  private final Set<Driver> open = new LinkedHashSet<>();

  /** A failed test has often closed its harness on the way out, and still wants its trace. */
  private @Nullable Driver lastClosed;

  private boolean strict;
  private volatile @Nullable Reporter reporter;

  /** An owner whose harnesses are all in stricter mode, whatever their setup says. */
  public static Owner strict() {
    Owner owner = new Owner();
    owner.strict = true;
    return owner;
  }

  boolean isStrict() {
    return strict;
  }

  /** The owner of what this thread opens now, if it has one. */
  public static @Nullable Owner current() {
    Claim claim = CURRENT.get();
    return claim != null && claim.holds() ? claim.owner : null;
  }

  /**
   * Makes this the owner of a test, whose failure gets a report.
   *
   * @param outer the owner of the class or container around the test
   */
  public synchronized Owner reportingAs(Supplier<TestName> name, @Nullable Owner outer) {
    Reporter made = new Reporter(name, outer);
    open.forEach(made::add);
    reporter = made;
    return this;
  }

  /** Has the harnesses of this owner shown in the report of the test that is running. */
  public void joinCurrentReport() {
    Owner test = current();
    reporter = test == null ? null : test.reporter;
  }

  @Nullable Reporter reporter() {
    return reporter;
  }

  /** Writes the report of a test's first failure. This never throws. */
  public void report(Throwable failure) {
    Reporter known = reporter;
    if (known != null) {
      known.failed(failure);
    }
  }

  /** The value of {@link #CURRENT} that makes this the owner. */
  public Claim claim() {
    return new Claim(this, false);
  }

  /** Runs {@code work} as the owner of the harnesses that it opens on this thread. */
  public <T extends @Nullable Object> T own(Work<T> work) throws Throwable {
    Claim outer = CURRENT.get();
    CURRENT.set(claim());
    try {
      return work.run();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Runs all that is due in each open harness, and in any that this gives work to. */
  public void settle() {
    List<Driver> drivers;
    do {
      drivers = open();
      drivers.forEach(Driver::settle);
    } while (drivers.size() > 1 && drivers.stream().anyMatch(Driver::hasWork));
  }

  /** Closes every open harness, the newest first, and returns what that threw, if anything. */
  public @Nullable Throwable close() {
    List<Driver> drivers = open();
    Collections.reverse(drivers);
    boolean stuck = drivers.stream().map(Driver::runner).anyMatch(Owner::isTimeoutThread);
    Errors errors = new Errors();
    for (Driver driver : drivers) {
      // Whoever shares a clock with a stuck harness would wait for it for ever.
      errors.attempt(stuck && driver.sharesTime() ? driver.root()::destroy : driver::close);
    }
    return errors.first();
  }

  /** Ends a test that threw {@code failure}, or passed, and returns what it is to fail with. */
  public @Nullable Throwable finish(@Nullable Throwable failure) {
    if (failure == null) {
      Throwable error = close();
      if (error != null) {
        report(error);
        addTraces(error);
      }
      return error;
    }
    report(failure);
    addTraces(failure);
    Throwable later = close();
    if (later != null) {
      Failures.suppress(failure, later);
    }
    return failure;
  }

  /** Attaches the end of each trace, and each last action, unless the message shows them. */
  public synchronized void addTraces(Throwable failure) {
    List<Driver> drivers = open.isEmpty() && lastClosed != null ? List.of(lastClosed) : open();
    String said = String.valueOf(failure.getMessage());
    if (said.contains(Trace.TAIL_HEADING)) {
      return;
    }
    String tails =
        drivers.stream()
            .map(Driver::evidence)
            .flatMap(known -> Stream.of(known.traceTail(), known.notesMissingFrom(said)))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("\n"));
    if (!tails.isEmpty()) {
      failure.addSuppressed(new TraceTail(tails));
    }
  }

  void opened(Driver driver) {
    synchronized (this) {
      open.add(driver);
    }
    Reporter known = reporter;
    if (known != null) {
      known.add(driver);
    }
  }

  synchronized void closed(Driver driver) {
    open.remove(driver);
    lastClosed = driver;
  }

  synchronized List<Driver> open() {
    return new ArrayList<>(open);
  }

  /** JUnit starts a thread for each preemptive time-out, and only its name tells it apart. */
  private static boolean isTimeoutThread(@Nullable Thread thread) {
    return thread != null && thread.getName().startsWith("junit-timeout-thread-");
  }

  /** An owner's claim on a thread, which it either made or has from the thread's parent. */
  public record Claim(Owner owner, boolean inherited) {
    /**
     * A pool's thread outlives the test that happened to start it, and a time-out's serves no
     * other.
     */
    private boolean holds() {
      return !inherited || isTimeoutThread(Thread.currentThread());
    }
  }

  /** A part of a test. */
  @FunctionalInterface
  public interface Work<T extends @Nullable Object> {
    T run() throws Throwable;
  }

  /** Carries the trace into a report, under an error whose own message cannot be changed. */
  private static final class TraceTail extends Exception {
    private static final long serialVersionUID = 1;

    TraceTail(String text) {
      super(text, null, false, false);
    }
  }
}
