package dev.hookline.signal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A signal that a function has read, and the version that it got. */
record Input(Cell<?> cell, Version version) {
  /**
   * The same inputs at the versions that this thread sees now, or null if a value has changed. They
   * are checked in the order of the reads, since an earlier one may be the condition for a later.
   */
  @SuppressWarnings("ReferenceEquality") // The caller is told of no change by getting its own list.
  static @Nullable List<Input> renew(List<Input> inputs, ThreadView view) {
    List<Input> renewed = inputs;
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      if (view.evaluation.isUnderWay(input.cell)) {
        return null;
      }
      Version now = input.cell.versionIn(view);
      if (now != input.version) {
        if (!input.cell.isUnchanged(input.version, now)) {
          return null;
        }
        renewed = renewed == inputs ? new ArrayList<>(inputs) : renewed;
        renewed.set(i, new Input(input.cell, now));
      }
    }
    return renewed;
  }
}
