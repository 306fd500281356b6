package dev.hookline.bench;

import dev.hookline.bench.SweepCases.Case;
import dev.hookline.test.dom.Screen;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Runs each of the {@link SweepCases} at two sizes, to show work that grows faster than the page.
 * It counts the thread's processor time, which other programs and the collector disturb least.
 */
public final class Sweep {
  private static final int SMALL = 500;
  private static final int LARGE = 10 * SMALL;
  private static final int WARM_UPS = 8;
  private static final int ROUNDS = 3;

  /** Work that grows with the square takes 100 times as long, and linear work 10 times. */
  private static final double SUSPECT_GROWTH = 30;

  /** Below this, a ratio says more about the processor's caches than about the work. */
  private static final double SUSPECT_MICROSECONDS = 10_000;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private Sweep() {}

  /** Runs the cases in whose names the argument, a regular expression, is found. */
  public static void main(String[] arguments) {
    System.out.println(report(String.join(" ", arguments)));
  }

  static String report(String filter) {
    StringBuilder lines =
        new StringBuilder(String.format(Locale.ROOT, "at %,d items and at %,d", SMALL, LARGE));
    List<Case> cases =
        SweepCases.all().stream()
            .filter(each -> Pattern.compile(filter).matcher(each.name()).find())
            .toList();
    int suspects = 0;
    for (Case each : cases) {
      double small = leastMicroseconds(each, SMALL, WARM_UPS);
      double large = leastMicroseconds(each, LARGE, ROUNDS);
      small = Math.min(small, leastMicroseconds(each, SMALL, ROUNDS));
      boolean suspect = large > SUSPECT_GROWTH * small && large > SUSPECT_MICROSECONDS;
      suspects += suspect ? 1 : 0;
      lines.append(
          String.format(
              Locale.ROOT,
              "%n  %-52s %s  %s %6.1f times%s",
              each.name(),
              Report.time(small),
              Report.time(large),
              large / small,
              suspect ? "  !" : ""));
    }
    return lines
        + String.format(
            "%n  %d of %d cases are marked as growing too fast", suspects, cases.size());
  }

  /** Each round has a new page, so that nothing is left from an earlier search. */
  private static double leastMicroseconds(Case measured, int size, int rounds) {
    long least = Long.MAX_VALUE;
    for (int round = 0; round < rounds; round++) {
      try (Screen screen = measured.page().apply(size)) {
        Runnable work = measured.prepare().apply(screen, size);
        long start = THREADS.getCurrentThreadCpuTime();
        work.run();
        least = Math.min(least, THREADS.getCurrentThreadCpuTime() - start);
      }
    }
    return least / 1e3;
  }
}
