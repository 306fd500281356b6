package dev.hookline.test.internal.strict;

import dev.hookline.internal.engine.ReducerSlot;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import dev.hookline.internal.engine.ValueParts;
import dev.hookline.test.internal.text.ValueText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a state that is set to a collection which was changed in place, and so renders nothing. */
final class ChangesInPlace {
  private static final int DEEPEST = 4;

  /** What a state's collections held at its last render, and where it was last set. */
  private static final class Seen {
    List<Object> contents = List.of();
    volatile @Nullable Line lastSet;
  }

  private final Findings findings;
  private final Map<Slot, Seen> states = Collections.synchronizedMap(new WeakHashMap<>());

  ChangesInPlace(Findings findings) {
    this.findings = findings;
  }

  void rendered(Scope scope) {
    for (Slot slot : scope.slots()) {
      if (slot instanceof ReducerSlot<?>) {
        List<Object> contents = contentsOf(slot.peek());
        if (contents.isEmpty()) {
          states.remove(slot);
        } else {
          states.computeIfAbsent(slot, unused -> new Seen()).contents = contents;
        }
      }
    }
  }

  void sent(Slot state) {
    Seen seen = states.get(state);
    if (seen != null) {
      seen.lastSet = Line.ofChange();
    }
  }

  void unchanged(Slot state) {
    Seen seen = states.get(state);
    Line line = seen == null ? null : seen.lastSet;
    if (seen == null || line == null) {
      return;
    }
    List<Object> contents = contentsOf(state.peek());
    if (!contents.isEmpty() && !contents.equals(seen.contents)) {
      findings.add(
          "Changed in place",
          line,
          "%s was set at %s, but the collection that it already held had been changed too. So the old value equals the new one, %s, and nothing renders."
              .formatted(state.describe(), line, ValueText.show(state.peek())),
          line.advice(
              "Leave the old collection as it is: copy it first, as with new ArrayList<>(old), then change and set the copy.",
              "Keep a read-only collection in the state, and assign a new one, as in items = items + item."));
    }
  }

  /** A copy of each collection in the value. Empty if it has none, or another thread is at one. */
  private static List<Object> contentsOf(@Nullable Object value) {
    List<Object> contents = new ArrayList<>();
    try {
      collect(value, 0, contents);
    } catch (ConcurrentModificationException changing) {
      contents.clear();
    }
    return contents;
  }

  private static void collect(@Nullable Object value, int depth, List<Object> contents) {
    List<@Nullable Object> parts = ValueParts.of(value);
    if (ValueParts.isCollection(value)) {
      contents.add(parts);
    }
    if (depth < DEEPEST) {
      parts.forEach(part -> collect(part, depth + 1, contents));
    }
  }
}
