package dev.hookline.test.internal;

import dev.hookline.internal.engine.Observer.Step;
import dev.hookline.internal.engine.Scope;
import dev.hookline.test.internal.text.ValueText;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The latest steps of a root. Recording keeps references; words are made only when asked for. */
public final class Trace {
  static final String TAIL_HEADING = "The trace ends with:";

  private static final String ACTION_MARK = "> ";
  private static final String CHANGE = " changed from ";
  private static final String MASK = "••••";

  /** A shorter secret is too likely to be a part of other words. */
  private static final int SHORTEST_SECRET = 4;

  private static final int LIMIT = 1_000;
  private static final int TAIL = 8;

  private final Ring<Entry> entries = new Ring<>(LIMIT);

  /** Kept apart, so that they take no room from the steps. */
  private final Ring<Acted> actions = new Ring<>(LIMIT);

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

  void acted(TracedAction action) {
    actions.add(new Acted(action, entries.added()));
  }

  /** A line for each render, effect, cleanup and timer, the oldest first. */
  List<String> lines() {
    return lines(List.of());
  }

  /** The same, with a line for each action ahead of the steps that it caused. */
  List<String> linesWithActions() {
    return lines(actions.toList());
  }

  private List<String> lines(List<Acted> acted) {
    List<String> lines = new ArrayList<>();
    if (entries.dropped() > 0) {
      lines.add("(" + entries.dropped() + " earlier steps were dropped)");
    }
    Map<Object, String> causes = new HashMap<>();
    Deque<Acted> waiting = new ArrayDeque<>(acted);
    Set<String> secrets = new LinkedHashSet<>();
    TracedAction underWay = null;
    long position = entries.dropped();
    for (Entry entry : entries.toList()) {
      while (!waiting.isEmpty() && waiting.getFirst().position <= position) {
        Acted next = waiting.removeFirst();
        underWay = next.action;
        secrets.addAll(underWay.secrets());
        // Of the actions whose steps are gone, only the last explains what follows.
        if (next.position == position
            || waiting.isEmpty()
            || waiting.getFirst().position > position) {
          lines.add(ACTION_MARK + underWay.describe());
        }
      }
      position++;
      if (entry instanceof Fired fired) {
        lines.add("at " + Durations.format(Duration.ofNanos(fired.time)) + ": " + fired.timer);
        continue;
      }
      Worded step = entry instanceof Stepped raw ? raw.worded(raw.scope) : (Worded) entry;
      if (step.isCause) {
        boolean entersSecret = underWay != null && !underWay.secrets().isEmpty();
        String cause = entersSecret ? withoutValues(step.text) : masked(step.text, secrets);
        causes.merge(step.owner, cause, (first, next) -> first + "; " + next);
      } else {
        String why = causes.remove(step.owner);
        lines.add(why == null ? step.text : step.text + ": " + why);
      }
    }
    waiting.forEach(last -> lines.add(ACTION_MARK + last.action.describe()));
    return List.copyOf(lines);
  }

  /** A state that follows a password field holds each of the password's beginnings in turn. */
  private static String withoutValues(String cause) {
    int values = cause.indexOf(CHANGE);
    return values < 0 ? cause : cause.substring(0, values) + " changed";
  }

  private static String masked(String cause, Set<String> secrets) {
    String shown = cause;
    for (String secret : secrets) {
      shown = secret.length() < SHORTEST_SECRET ? shown : shown.replace(secret, MASK);
    }
    return shown;
  }

  /** The last lines under a heading, or nothing. They go back as far as the last action. */
  static String tail(List<String> lines) {
    int start = Math.max(0, lines.size() - TAIL);
    List<String> last = new ArrayList<>(lines.subList(start, lines.size()));
    int action = lines.size() - 1;
    while (action >= 0 && !lines.get(action).startsWith(ACTION_MARK)) {
      action--;
    }
    if (action >= 0 && action < start) {
      int skipped = start - action - 1;
      if (skipped > 0) {
        last.add(0, skipped == 1 ? lines.get(start - 1) : "(" + skipped + " more steps)");
      }
      last.add(0, lines.get(action));
    }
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

  /** An action, and how many steps came before it. */
  private record Acted(TracedAction action, long position) {}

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
        case CHANGED -> subject + CHANGE + ValueText.show(from) + " to " + ValueText.show(to);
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
