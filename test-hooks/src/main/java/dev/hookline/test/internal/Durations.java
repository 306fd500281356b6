package dev.hookline.test.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Durations as messages show them. */
public final class Durations {
  private Durations() {}

  /** At most 146 years, so that it can be added to a time. */
  static long toNanos(Duration duration) {
    return Math.min(TimeUnit.NANOSECONDS.convert(duration), Long.MAX_VALUE / 2);
  }

  /** As in {@code 300 ms} or {@code 1.5 s}. */
  public static String format(Duration duration) {
    boolean seconds = duration.toSeconds() >= 1;
    BigDecimal amount = BigDecimal.valueOf(toNanos(duration), seconds ? 9 : 6);
    return amount.stripTrailingZeros().toPlainString() + (seconds ? " s" : " ms");
  }
}
