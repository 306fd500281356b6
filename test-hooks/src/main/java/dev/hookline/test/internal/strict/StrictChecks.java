package dev.hookline.test.internal.strict;

import dev.hookline.Deps;
import dev.hookline.internal.engine.CallSite;
import dev.hookline.internal.engine.Checks;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Compares each hook's call site with that of its first render, and looks for missing deps. */
public final class StrictChecks implements Checks {
  private final Consumer<Throwable> report;

  /** A finding goes to {@code report}, not into the render, where a boundary could hide it. */
  public StrictChecks(Consumer<Throwable> report) {
    this.report = report;
  }

  @Override
  public void reached(Slot slot) {
    List<StackFrame> calls = CallSite.withinRender();
    if (!(slot.notes instanceof Notes notes)) {
      slot.notes =
          new Notes(
              calls,
              new Dependencies(
                  slot, calls.isEmpty() ? "an unknown line" : CallSite.line(calls.get(0)), report));
      return;
    }
    for (int i = 0; i < Math.min(calls.size(), notes.calls.size()); i++) {
      if (!isSameCall(calls.get(i), notes.calls.get(i))) {
        throw new IllegalStateException(
            String.format(
                "%s is called from %s, but its first render called it from %s, so one hook gets the state of another.\nCall the same hooks in the same order on every render, and move the condition into their arguments.",
                slot.describe(), CallSite.line(calls.get(i)), CallSite.line(notes.calls.get(i))));
      }
    }
  }

  @Override
  public <F> F given(Slot slot, Object deps, F function, boolean due) {
    return dependencies(slot).given((Deps) deps, function, due);
  }

  @Override
  public void rendered(Scope scope) {
    scope.slots().forEach(slot -> dependencies(slot).check());
  }

  private static boolean isSameCall(StackFrame one, StackFrame other) {
    return one.getByteCodeIndex() == other.getByteCodeIndex()
        && one.getClassName().equals(other.getClassName())
        && one.getMethodName().equals(other.getMethodName());
  }

  private static Dependencies dependencies(Slot slot) {
    return ((Notes) Objects.requireNonNull(slot.notes)).dependencies;
  }

  private record Notes(List<StackFrame> calls, Dependencies dependencies) {}
}
