package dev.hookline.test.dom.internal.assertion;

import dev.hookline.test.dom.AuditOptions;
import dev.hookline.test.dom.Searchable;
import dev.hookline.test.dom.Violation;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The check that an audit finds nothing. */
public final class AuditChecks {
  private static final int MOST_SHOWN = 25;

  private AuditChecks() {}

  public static <T extends Searchable> Check<T> passes(AuditOptions options) {
    Objects.requireNonNull(options, "The audit's options are null.");
    return subject -> {
      List<Violation> found = subject.audit(options);
      return new Verdict(subject, found.isEmpty(), () -> "pass the audit", () -> describe(found));
    };
  }

  private static String describe(List<Violation> found) {
    if (found.isEmpty()) {
      return "it has no violation";
    }
    String count = found.size() == 1 ? "1 violation" : found.size() + " violations";
    String rest =
        found.size() > MOST_SHOWN ? "\n  and " + (found.size() - MOST_SHOWN) + " more" : "";
    return found.stream()
        .limit(MOST_SHOWN)
        .map(violation -> "\n  " + violation)
        .collect(Collectors.joining("", "it has " + count + ":", rest));
  }
}
