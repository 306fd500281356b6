package dev.hookline.test.internal.strict;

import dev.hookline.Dispatcher;
import dev.hookline.Ref;
import dev.hookline.Snapshot;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what differs between the values that two renders' forms of one function captured. */
final class Changes {
  /** Keeps a walk through large or circular objects short. */
  private static final int MAX_DEPTH = 8;

  private static final int MAX_STEPS = 2_000;

  /** {@code state} is set if the value is a state's, which counts only once it is read. */
  record Change(
      String path, @Nullable Object from, @Nullable Object to, @Nullable TrackedState state) {}

  private final List<Change> found = new ArrayList<>();
  private final Set<String> remade;
  private final List<?> deps;
  private int steps;

  private Changes(Set<String> remade, List<?> deps) {
    this.remade = remade;
    this.deps = deps;
  }

  /** Objects at the {@code remade} paths are compared by their fields. */
  static List<Change> between(
      @Nullable Object old, @Nullable Object now, Set<String> remade, List<?> deps) {
    Changes changes = new Changes(remade, deps);
    changes.compare("", old, now, 0);
    return changes.found;
  }

  private void compare(String path, @Nullable Object old, @Nullable Object now, int depth) {
    if (old == now
        || depth > MAX_DEPTH
        || ++steps > MAX_STEPS
        || old instanceof Ref
        || old instanceof Dispatcher) {
      return;
    }
    if (old instanceof Snapshot<?> && now instanceof Snapshot<?> latest) {
      // Any other state is out of reach inside some object, where its reads cannot be seen.
      if (old instanceof TrackedState state && differ(state.peek(), TrackedState.peek(latest))) {
        found.add(new Change(path, state.peek(), TrackedState.peek(latest), state));
      }
    } else if (old != null && now != null && isTransparent(path, old, now)) {
      compareParts(path, old, now, depth + 1);
    } else if (differ(old, now) && !remade.contains(path)) {
      found.add(new Change(path, old, now, null));
    }
  }

  private boolean isTransparent(String path, Object old, Object now) {
    return old.getClass() == now.getClass()
        && (Closures.isClosure(old)
            || old.getClass().isArray()
            || remade.contains(path)
            || (old instanceof Record && !old.equals(now) && !isPartlyListed(now, 0)));
  }

  private void compareParts(String path, Object old, Object now, int depth) {
    if (!old.getClass().isArray()) {
      for (Field field : Closures.fieldsOf(old.getClass())) {
        compare(
            path + "." + field.getName(),
            Closures.read(field, old),
            Closures.read(field, now),
            depth);
      }
    } else if (Array.getLength(old) != Array.getLength(now)) {
      found.add(
          new Change(path, Array.getLength(old) + " items", Array.getLength(now) + " items", null));
    } else {
      for (int i = 0; i < Array.getLength(old) && steps < MAX_STEPS; i++) {
        compare(path + "[" + i + "]", Array.get(old, i), Array.get(now, i), depth);
      }
    }
  }

  private boolean differ(@Nullable Object old, @Nullable Object now) {
    return !Objects.equals(old, now) && !isPartlyListed(now, 0);
  }

  /** With {@code deps(user.id())}, the function is trusted to use only that part of the user. */
  private boolean isPartlyListed(@Nullable Object value, int depth) {
    if (value == null || depth > 2 || deps.isEmpty()) {
      return false;
    }
    for (Field field : Closures.fieldsOf(value.getClass())) {
      Object part = Closures.read(field, value);
      if (deps.contains(part instanceof Snapshot<?> state ? TrackedState.peek(state) : part)
          || isPartlyListed(part, depth + 1)) {
        return true;
      }
    }
    return false;
  }
}
