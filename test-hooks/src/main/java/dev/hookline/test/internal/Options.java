package dev.hookline.test.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a driver starts with. */
public record Options(
    List<Provided> contexts,
    Strictness strict,
    boolean manual,
    Duration timeout,
    Instant start,
    @Nullable SharedTime time,
    @Nullable String url,
    SheetOptions sheets) {
  public static final Options DEFAULT =
      new Options(
          List.of(),
          Strictness.OFF,
          false,
          Duration.ofSeconds(3),
          VirtualTime.DEFAULT_START,
          null,
          null,
          SheetOptions.NONE);

  /** A context and its value. */
  public record Provided(Object context, @Nullable Object value) {}

  public Options withContexts(List<Provided> contexts) {
    return new Options(contexts, strict, manual, timeout, start, time, url, sheets);
  }

  public Options withStrict(Strictness wanted) {
    return new Options(contexts, strict.atLeast(wanted), manual, timeout, start, time, url, sheets);
  }

  public Options withManual() {
    return new Options(contexts, strict, true, timeout, start, time, url, sheets);
  }

  public Options withTimeout(Duration timeout) {
    return new Options(contexts, strict, manual, timeout, start, time, url, sheets);
  }

  public Options withStart(Instant start) {
    return new Options(contexts, strict, manual, timeout, start, time, url, sheets);
  }

  public Options withTime(SharedTime time) {
    return new Options(contexts, strict, manual, timeout, start, time, url, sheets);
  }

  public Options withSheets(SheetOptions sheets) {
    return new Options(contexts, strict, manual, timeout, start, time, url, sheets);
  }

  public Options withUrl(String url) {
    return new Options(contexts, strict, manual, timeout, start, time, url, sheets);
  }
}
