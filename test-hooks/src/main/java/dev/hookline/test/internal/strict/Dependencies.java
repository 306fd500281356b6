package dev.hookline.test.internal.strict;

import dev.hookline.Deps;
import dev.hookline.State;
import dev.hookline.internal.engine.Slot;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Watches one hook for a function that was skipped although a value that it uses had changed. */
final class Dependencies {
  private static final int LONGEST_VALUE = 120;

  private final Slot slot;
  private final String line;
  private final Consumer<Throwable> report;

  /** Where the function captures an object that every render makes anew. */
  private final Set<String> remade = new HashSet<>();

  /** States whose value has changed, which is a finding as soon as the function reads them. */
  private final List<TrackedState> suspects = new ArrayList<>();

  private @Nullable Deps runningDeps;
  private @Nullable Object running;
  private @Nullable Object firstCall;
  private @Nullable Object secondCall;
  private @Nullable Deps renderDeps;
  private boolean ranInThisRender;
  private final AtomicBoolean reported = new AtomicBoolean();

  Dependencies(Slot slot, String line, Consumer<Throwable> report) {
    this.slot = slot;
    this.line = line;
    this.report = report;
  }

  <F> F given(Deps deps, F function, boolean due) {
    renderDeps = deps;
    if (slot.scope.isRepeating()) {
      secondCall = function;
    } else {
      firstCall = function;
      secondCall = null;
      ranInThisRender = due;
    }
    if (!due) {
      return function;
    }
    clearSuspects();
    F tracked = Closures.withTrackedStates(function);
    running = tracked;
    runningDeps = deps;
    return tracked;
  }

  /** Waits for the end of the render, which may still fill what the function has captured. */
  void check() {
    Object latest = secondCall;
    if (latest == null || renderDeps == null) {
      return;
    }
    // Both calls had the same input, so a value that differs between them is just made anew each
    // time.
    for (boolean more = true; more; ) {
      int known = remade.size();
      Changes.between(firstCall, latest, remade, List.of())
          .forEach(change -> remade.add(change.path()));
      more = remade.size() > known;
    }
    if (!ranInThisRender && renderDeps.equals(runningDeps)) {
      clearSuspects();
      Changes.between(running, latest, remade, renderDeps.values()).forEach(this::judge);
    }
    firstCall = null;
    secondCall = null;
  }

  private void judge(Changes.Change change) {
    Deps deps = renderDeps;
    if (change.state() == null) {
      found("value", change, deps);
    } else {
      suspects.add(change.state());
      change.state().onceRead(() -> found("state", change, deps));
    }
  }

  private void clearSuspects() {
    suspects.forEach(state -> state.onceRead(null));
    suspects.clear();
  }

  /** A late read can come from any thread. */
  private void found(String kind, Changes.Change change, @Nullable Deps deps) {
    if (reported.getAndSet(true)) {
      return;
    }
    AssertionError finding =
        new AssertionError(
            String.format(
                "Missing dependency: %s, at %s, was skipped although a %s that it uses changed from %s to %s.\nAdd that %s to %s. To use its latest value without running again, %s.",
                slot.describe(),
                line,
                kind,
                show(change.from()),
                show(change.to()),
                kind,
                deps,
                waysToTheLatest(change.state())));
    slot.scope.root.scheduler.execute(() -> report.accept(finding));
  }

  private String waysToTheLatest(@Nullable TrackedState state) {
    String inRef = "keep it in a ref, as useLatest(...) does";
    if (state == null || state.isDelegate() || !(state instanceof State<?>)) {
      return inRef;
    }
    return new Line(line).advice("call update(...)", "call update { ... }") + " or " + inRef;
  }

  private static String show(@Nullable Object value) {
    String text = value instanceof CharSequence ? "\"" + value + "\"" : String.valueOf(value);
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text;
  }
}
