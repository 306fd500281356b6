package dev.hookline.internal.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows one hook's deps from render to render, to say why they never stay equal. */
public final class DepsHistory {
  private static final int DEEPEST = 4;
  private static final int LONGEST_VALUE = 60;

  private @Nullable List<?> before;
  private @Nullable List<?> latest;
  private boolean droppedResult;

  /** Whether the last render was the first, or had new deps. */
  private boolean wasUnsettled;

  /**
   * Takes the deps of a render.
   *
   * @param dropsResult whether a result for the last deps has arrived, and no render has shown it
   */
  public void add(List<?> deps, boolean dropsResult) {
    boolean changed = latest != null && !latest.equals(deps);
    // One change after a calm is what deps are for.
    boolean isRestless = changed && (wasUnsettled || dropsResult);
    before = isRestless ? latest : null;
    wasUnsettled = changed || latest == null;
    latest = deps;
    droppedResult = dropsResult;
  }

  /** Sentences with no last full stop, or null if the latest change looks like a real one. */
  public @Nullable String describe() {
    if (before == null || latest == null || before.size() != latest.size()) {
      return null;
    }
    for (int i = 0; i < latest.size(); i++) {
      String fresh = madeAnew(before.get(i), latest.get(i), 0);
      if (fresh != null) {
        return "Its deps keep changing: dependency %d %s. Make that once, with useMemo or outside the render, or depend on the values that it is made from"
            .formatted(i + 1, fresh);
      }
    }
    for (int i = 0; droppedResult && i < latest.size(); i++) {
      if (!Objects.equals(before.get(i), latest.get(i))) {
        return "Its deps keep changing: dependency %d went from %s to %s in the render that would have shown the result. Keep a value such as the time or a random number in a state"
            .formatted(i + 1, show(before.get(i)), show(latest.get(i)));
      }
    }
    return null;
  }

  /** Says how two values differ, if that is only in which object they are. */
  private static @Nullable String madeAnew(@Nullable Object old, @Nullable Object now, int depth) {
    if (old == null || now == null || old.getClass() != now.getClass() || old.equals(now)) {
      return null;
    }
    Class<?> type = now.getClass();
    if (type.isArray()) {
      return "is a new array, and arrays are equal only to themselves";
    }
    if (type.isHidden() || type.isSynthetic()) {
      return "is a new lambda, and lambdas are equal only to themselves";
    }
    if (!overridesEquals(type)) {
      String name = type.isAnonymousClass() ? "object of an anonymous class" : type.getSimpleName();
      return "is a new " + name + ", which has no equals of its own";
    }
    List<?> oldParts = depth < DEEPEST ? ValueParts.of(old) : List.of();
    List<?> parts = ValueParts.of(now);
    for (int i = 0; i < parts.size() && oldParts.size() == parts.size(); i++) {
      String fresh = madeAnew(oldParts.get(i), parts.get(i), depth + 1);
      if (fresh != null) {
        return fresh.startsWith("is ") ? "holds " + fresh.substring("is ".length()) : fresh;
      }
    }
    return null;
  }

  private static boolean overridesEquals(Class<?> type) {
    try {
      return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError("Every class has equals.", impossible);
    }
  }

  private static String show(@Nullable Object value) {
    String text = String.valueOf(value);
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text;
  }
}
