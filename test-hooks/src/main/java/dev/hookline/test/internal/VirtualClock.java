package dev.hookline.test.internal;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.function.LongSupplier;

/** Shows virtual time as an instant. */
final class VirtualClock extends Clock {
  private final Instant start;
  private final LongSupplier elapsedNanos;
  private final ZoneId zone;

  VirtualClock(Instant start, LongSupplier elapsedNanos, ZoneId zone) {
    this.start = start;
    this.elapsedNanos = elapsedNanos;
    this.zone = zone;
  }

  @Override
  public ZoneId getZone() {
    return zone;
  }

  @Override
  public Clock withZone(ZoneId other) {
    return new VirtualClock(start, elapsedNanos, other);
  }

  @Override
  public Instant instant() {
    return start.plusNanos(elapsedNanos.getAsLong());
  }
}
