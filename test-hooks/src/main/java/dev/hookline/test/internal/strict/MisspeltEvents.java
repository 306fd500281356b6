package dev.hookline.test.internal.strict;

import dev.hookline.html.EventType;
import java.util.HashSet;
import java.util.Set;

/** Finds a listener for an event that is nearly, but not quite, one of the browser's. */
final class MisspeltEvents {
  private final Findings findings;

  /** A name is judged where it first appears, which is nearest to the line that wrote it. */
  private final Set<String> judged = new HashSet<>();

  private final Set<String> emitted = new HashSet<>();

  MisspeltEvents(Findings findings) {
    this.findings = findings;
  }

  void emits(String event) {
    emitted.add(event);
  }

  void listens(EventType<?> type) {
    String name = type.name();
    // A type that says how it is sent is one that the program sends itself.
    boolean isCustom = type.isBubbling() || type.isComposed() || type.isCancelable();
    String meant = judged.add(name) && !isCustom ? EventNames.meantBy(name) : null;
    if (meant != null) {
      Line line = Line.here();
      findings.addUnless(
          () -> emitted.contains(name),
          "Misspelt event",
          line,
          "the listener at %s waits for \"%s\", which no browser sends.".formatted(line, name),
          "Write \"%s\". If the event is your own, put a hyphen in its name.".formatted(meant));
    }
  }
}
