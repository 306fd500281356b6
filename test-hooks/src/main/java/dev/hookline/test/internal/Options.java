package dev.hookline.test.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a driver starts with. */
public record Options(
    List<Provided> contexts,
    boolean strict,
    boolean manual,
    Duration timeout,
    Instant start,
    @Nullable SharedTime time) {
  public static final Options DEFAULT =
      new Options(List.of(), false, false, Duration.ofSeconds(3), VirtualTime.DEFAULT_START, null);

  /** A context and its value. */
  public record Provided(Object context, @Nullable Object value) {}
}
