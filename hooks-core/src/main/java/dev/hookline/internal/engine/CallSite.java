package dev.hookline.internal.engine;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the user's line on the stack. It costs microseconds, so it is not for hot paths. */
public final class CallSite {
  private static final List<String> LIBRARIES =
      List.of("dev.hookline.", "java.", "jdk.", "sun.", "kotlin.", "kotlinx.");

  private static final String UNKNOWN = "an unknown line";

  /** The start of the name of a hook's method, or of a lambda in it. Kotlin may add a suffix. */
  private static final Pattern CUSTOM_HOOK =
      Pattern.compile("(?:lambda\\$)?(use\\p{Lu}[\\p{L}\\p{N}_]*)");

  private CallSite() {}

  /** The nearest line outside Hookline and the platform, as in {@code Search.java:12}. */
  public static String find() {
    return nearest().map(CallSite::line).orElse(UNKNOWN);
  }

  /** The same, as in {@code Search.java:12, in useSearch} if that line is in a custom hook. */
  static String findWithCustomHook() {
    StackFrame frame = nearest().orElse(null);
    if (frame == null) {
      return UNKNOWN;
    }
    Matcher name = CUSTOM_HOOK.matcher(frame.getMethodName());
    return name.lookingAt() ? line(frame) + ", in " + name.group(1) : line(frame);
  }

  /** The user's calls that lead from a render to here, the innermost first. */
  public static List<StackFrame> withinRender() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .takeWhile(frame -> !isRenderEntry(frame))
                    .filter(frame -> isUsers(frame.getClassName()))
                    .toList());
  }

  /** The nearest function of the user's that is named like a hook and has called {@code hook}. */
  static Optional<String> customHookAround(String hook) {
    for (StackFrame frame : withinRender()) {
      Matcher name = CUSTOM_HOOK.matcher(frame.getMethodName());
      // A lambda may be a component's render, and a primitive is named after its own function.
      boolean isLambda = frame.getMethodName().contains("lambda$");
      if (name.lookingAt() && !isLambda && !name.group(1).equals(hook)) {
        return Optional.of(name.group(1));
      }
    }
    return Optional.empty();
  }

  /** As in {@code Search.java:12}. */
  public static String line(StackFrame frame) {
    return frame.getFileName() + ":" + frame.getLineNumber();
  }

  private static Optional<StackFrame> nearest() {
    return StackWalker.getInstance()
        .walk(frames -> frames.filter(frame -> isUsers(frame.getClassName())).findFirst());
  }

  private static boolean isRenderEntry(StackFrame frame) {
    return frame.getClassName().equals(Scope.class.getName())
        && frame.getMethodName().equals("callBody");
  }

  /** Whether a class of this name belongs to neither Hookline nor the platform. */
  public static boolean isUsers(String className) {
    for (String library : LIBRARIES) {
      if (className.startsWith(library)) {
        return false;
      }
    }
    return true;
  }
}
