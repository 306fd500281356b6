package dev.hookline.test.internal;

import java.math.BigDecimal;
import java.time.Duration;

/** Durations as messages show them. */
public final class Durations {
  private Durations() {}

  /** As in {@code 300 ms} or {@code 1.5 s}. */
  public static String format(Duration duration) {
    boolean seconds = duration.getSeconds() >= 1;
    BigDecimal amount = BigDecimal.valueOf(duration.toNanos(), seconds ? 9 : 6);
    return amount.stripTrailingZeros().toPlainString() + (seconds ? " s" : " ms");
  }
}
