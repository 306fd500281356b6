package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** The wording of every broken rule of hooks: who, which hook, the line, and how to fix it. */
final class Misuse {
  private static final String SAME_ORDER =
      "Call the same hooks in the same order on every render: not in a condition or a loop, and"
          + " not after an early return.";

  private Misuse() {}

  static IllegalStateException outsideRender(String hook, @Nullable Slot inside) {
    if (inside != null) {
      return error(
          "%s was called inside the function given to %s, at %s.%nMove it to the top level of the"
              + " component or custom hook.",
          hook, inside.describe(), place(hook));
    }
    return error(
        "%s was called outside a render, at %s.%nCall it at the top level of a component or custom"
            + " hook. To run a hook by itself, use runHook(...), or renderHook(...) in a test.",
        hook, place(hook));
  }

  static IllegalStateException cleanupOutsideEffect() {
    return error(
        "onCleanup was called outside an effect, at %s.%nCall it in the body of useEffect,"
            + " useLayoutEffect or useInsertionEffect, before that body returns.",
        CallSite.find());
  }

  static IllegalStateException changedKind(Slot before, String hook, int number) {
    return error(
        "%s called %s as hook %d, at %s, where its last render called %s.%n%s",
        before.scope.describe(), hook, number, place(hook), before.hook, SAME_ORDER);
  }

  static IllegalStateException tooMany(Scope scope, String hook, int number, int before) {
    return error(
        "%s called %s as hook %d, at %s, but its last render called only %d.%n%s",
        scope.describe(), hook, number, place(hook), before, SAME_ORDER);
  }

  static IllegalStateException tooFew(Slot missing, @Nullable String lastLine) {
    return error(
        "%s returned without calling %s, which its last render called. %s%n%s",
        missing.scope.describe(),
        missing,
        lastLine == null ? "It called no hook." : "The last hook it called is at " + lastLine + ".",
        SAME_ORDER);
  }

  static IllegalStateException loop(Phase phase, @Nullable String culprit) {
    return error(
        "%s loop: %d cycles in a row each asked for another.%s%n%s",
        phase == Phase.RENDER ? "Render" : "Effect",
        LoopGuard.LIMIT,
        culprit == null ? "" : " The last change was to " + culprit + ".",
        phase == Phase.RENDER
            ? "Set state during a render only under a condition that the new state ends, or move"
                + " it to a handler."
            : "Give the effect deps(...) that its own update does not change, or a condition that"
                + " ends it.");
  }

  /** As in {@code Search.java:12}, or {@code Search.java:12 in useSearch}. */
  static String place(String hook) {
    return CallSite.find() + CallSite.customHookAround(hook).map(name -> " in " + name).orElse("");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static IllegalStateException error(String format, Object... arguments) {
    return new IllegalStateException(String.format(format.replace("%n", "\n"), arguments));
  }
}
