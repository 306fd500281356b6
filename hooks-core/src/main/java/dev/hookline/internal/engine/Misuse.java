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
          "%s was called inside the function given to %s, at %s.%s%nMove it to the top level of the"
              + " component or custom hook.",
          hook, inside.describe(), CallSite.find(), origin(hook));
    }
    return error(
        "%s was called outside a render, at %s.%s%nCall it at the top level of a component or custom"
            + " hook. To run a hook by itself, use runHook(...), or renderHook(...) in a test.",
        hook, CallSite.find(), origin(hook));
  }

  static IllegalStateException cleanupOutsideEffect() {
    return error(
        "onCleanup was called outside an effect, at %s.%nCall it in the body of useEffect,"
            + " useLayoutEffect or useInsertionEffect, before that body returns.",
        CallSite.find());
  }

  static IllegalStateException changedKind(Slot before, String hook, int number) {
    return error(
        "%s called %s as hook %d, at %s, where its last render called %s.%s%n%s",
        before.scope.describe(),
        hook,
        number,
        CallSite.find(),
        before.hook,
        origin(hook),
        SAME_ORDER);
  }

  static IllegalStateException tooMany(Scope scope, String hook, int number, int before) {
    return error(
        "%s called %s as hook %d, at %s, but its last render called only %d.%s%n%s",
        scope.describe(), hook, number, CallSite.find(), before, origin(hook), SAME_ORDER);
  }

  static IllegalStateException tooFew(Slot missing, @Nullable String lastCall) {
    return error(
        "%s returned without calling %s, which its last render called. %s%n%s",
        missing.scope.describe(),
        missing,
        lastCall == null ? "It called no hook." : "The last hook it called is at " + lastCall,
        SAME_ORDER);
  }

  static IllegalStateException loop(
      CyclePhase phase, @Nullable String culprit, String restlessDeps) {
    return error(
        "%s loop: %d cycles in a row each asked for another.%s%s%n%s",
        phase == CyclePhase.RENDER ? "Render" : "Effect",
        LoopGuard.LIMIT,
        culprit == null ? "" : " The last change was to " + culprit + ".",
        restlessDeps,
        phase == CyclePhase.RENDER
            ? "Set state during a render only under a condition that the new state ends, or move"
                + " it to a handler."
            : "Give the effect deps(...) that its own update does not change, or a condition that"
                + " ends it.");
  }

  /** A sentence that names the custom hook which is calling {@code hook} now, or nothing. */
  static String origin(String hook) {
    return CallSite.customHookAround(hook).map(name -> " That call is in " + name + ".").orElse("");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  private static IllegalStateException error(String format, Object... arguments) {
    return new IllegalStateException(String.format(format.replace("%n", "\n"), arguments));
  }
}
