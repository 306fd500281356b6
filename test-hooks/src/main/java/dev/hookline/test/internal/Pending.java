package dev.hookline.test.internal;

import dev.hookline.internal.engine.CyclePhase;
import dev.hookline.internal.engine.Fiber;
import dev.hookline.internal.engine.Root;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds out what a root is waiting for: loads, timers and phases. */
public final class Pending {
  private static final int MOST_LOADS = 5;

  private Pending() {}

  /** A line for each thing, or nothing. */
  static String describe(Root root, Loop loop, boolean manual, Receiver receiver) {
    List<String> lines = loads(root);
    if (lines.size() > MOST_LOADS) {
      int more = lines.size() - MOST_LOADS;
      lines.subList(MOST_LOADS, lines.size()).clear();
      lines.add("More loads are pending: " + more + ".");
    }
    List<VirtualTime.Entry> timers = loop.timers();
    if (!timers.isEmpty()) {
      int count = timers.size();
      lines.add(
          (count == 1 ? "1 timer is pending," : count + " timers are pending, one")
              + " due in "
              + Durations.format(Duration.ofNanos(timers.get(0).due() - loop.nanoTime()))
              + ": call %sadvance(...) if %s is waiting for it."
                  .formatted(receiver.prefix(), receiver.waiter()));
      lines.add("It is " + timers.get(0).task() + ".");
    }
    SharedTime shared = loop.shared();
    if (shared != null) {
      lines.addAll(shared.describeOthers(loop));
    }
    CyclePhase phase = root.duePhase();
    if (manual && phase != null) {
      lines.add("The " + phase + " phase is due: call " + receiver.prefix() + "step() to run it.");
    }
    return String.join("\n", lines);
  }

  /** A sentence for each load that a hook waits for. */
  public static List<String> loads(Root root) {
    List<String> lines = new ArrayList<>();
    for (Scope scope : scopes(root)) {
      for (Slot slot : scope.slots()) {
        String load = slot.waitingFor();
        if (load != null) {
          lines.add(load + ".");
        }
      }
    }
    return lines;
  }

  private static List<Scope> scopes(Root root) {
    List<Scope> scopes = new ArrayList<>();
    collect(root.isDestroyed() ? null : root.top(), scopes);
    return scopes;
  }

  private static void collect(@Nullable Fiber fiber, List<Scope> scopes) {
    if (fiber == null) {
      return;
    }
    if (fiber instanceof Scope scope) {
      scopes.add(scope);
    }
    for (Fiber child : fiber.children()) {
      collect(child, scopes);
    }
  }
}
