package dev.hookline.test.internal;

import dev.hookline.internal.engine.Observer.Step;
import dev.hookline.internal.engine.Scope;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest steps of a root. Recording keeps references; words are made only when asked for. */
public final class Trace {
  static final String TAIL_HEADING = "The trace ends with:";

  private static final int LIMIT = 1_000;
  private static final int TAIL = 8;

  private final Ring<Entry> entries = new Ring<>(LIMIT);
  private boolean releaseDue;

  void add(
      Step step,
      Scope scope,
      @Nullable Object subject,
      @Nullable Object from,
      @Nullable Object to) {
    entries.add(new Stepped(step, scope, subject, from, to));
    if (step == Step.UNMOUNTED && !releaseDue && !scope.root.isDestroyed()) {
      releaseDue = true;
      scope.root.scheduler.execute(this::releaseUnmounted);
    }
  }

  void fired(Runnable timer, long now) {
    entries.add(new Fired(timer, now));
  }

  /** A line for each render, effect, cleanup and timer, the oldest first. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    if (entries.dropped() > 0) {
      lines.add("(" + entries.dropped() + " earlier steps were dropped)");
    }
    Map<Object, String> causes = new HashMap<>();
    for (Entry entry : entries.toList()) {
      if (entry instanceof Fired fired) {
        lines.add("at " + Durations.format(Duration.ofNanos(fired.time)) + ": " + fired.timer);
        continue;
      }
      Worded step = entry instanceof Stepped raw ? raw.worded(raw.scope) : (Worded) entry;
      if (step.isCause) {
        causes.merge(step.owner, step.text, (first, next) -> first + "; " + next);
      } else {
        String why = causes.remove(step.owner);
        lines.add(why == null ? step.text : step.text + ": " + why);
      }
    }
    return List.copyOf(lines);
  }

  /** The last lines under a heading, or nothing. */
  static String tail(List<String> lines) {
    List<String> last = lines.subList(Math.max(0, lines.size() - TAIL), lines.size());
    return last.isEmpty() ? "" : TAIL_HEADING + "\n  " + String.join("\n  ", last);
  }

  /** Puts the steps of unmounted components into words now, so that they can be collected. */
  private void releaseUnmounted() {
    releaseDue = false;
    Map<Scope, Object> standIns = new HashMap<>();
    entries.replaceAll(
        entry ->
            entry instanceof Stepped step && step.scope.isUnmounted()
                ? step.worded(standIns.computeIfAbsent(step.scope, scope -> new Object()))
                : entry);
  }

  sealed interface Entry {}

  private record Worded(Object owner, boolean isCause, String text) implements Entry {}

  private record Fired(Runnable timer, long time) implements Entry {}

  /** One step of a cycle, as an observer is told of it. */
  public record Stepped(
      Step step, Scope scope, @Nullable Object subject, @Nullable Object from, @Nullable Object to)
      implements Entry {
    /** Whether it explains the scope's next step, and so shares that step's line. */
    public boolean isCause() {
      return step == Step.CHANGED || step == Step.MOUNTING;
    }

    private Worded worded(Object owner) {
      return new Worded(owner, isCause(), text());
    }

    /** The step in words. */
    public String text() {
      return switch (step) {
        case CHANGED ->
            subject + " changed from " + ValueText.show(from) + " to " + ValueText.show(to);
        case MOUNTING -> "first render";
        case RENDERED -> scope.describe() + " rendered";
        case SUSPENDED -> scope.describe() + " suspended";
        case FAILED -> scope.describe() + " threw " + ValueText.show(to);
        case EFFECT -> scope.describe() + " ran " + subject;
        case CLEANUP -> scope.describe() + " cleaned up " + subject;
        case UNMOUNTED -> scope.describe() + " unmounted";
      };
    }
  }
}
