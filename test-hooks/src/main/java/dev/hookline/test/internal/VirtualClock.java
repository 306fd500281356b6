package dev.hookline.test.internal;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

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

  /** As the system's clocks are, so that one from {@link #withZone} can stand in deps. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VirtualClock clock
        && elapsedNanos.equals(clock.elapsedNanos)
        && start.equals(clock.start)
        && zone.equals(clock.zone);
  }

  @Override
  public int hashCode() {
    return Objects.hash(elapsedNanos, start, zone);
  }

  @Override
  public String toString() {
    return "VirtualClock[" + zone + "]";
  }
}
