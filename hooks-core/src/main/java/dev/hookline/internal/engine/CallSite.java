package dev.hookline.internal.engine;

import java.util.regex.Pattern;
import java.util.regex.Matcher;
import java.util.Optional;
import java.lang.StackWalker.StackFrame;
import java.util.List;

/** Finds the user's line on the stack. It costs microseconds, so it is not for hot paths. */
public final class CallSite {
  private static final List<String> LIBRARIES =
      List.of("dev.hookline.", "java.", "jdk.", "sun.", "kotlin.", "kotlinx.");

  /** Kotlin adds a suffix to a function that takes a value class, and to an internal member. */
  private static final Pattern CUSTOM_HOOK = Pattern.compile("(use\\p{Lu}[\\p{L}\\p{N}_]*)(?:[-$](?!.*lambda).*)?");

  private CallSite() {}

  /** The nearest line outside Hookline and the platform, as in {@code Search.java:12}. */
  public static String find() {
    return StackWalker.getInstance()
        .walk(frames -> frames.filter(frame -> isUsers(frame.getClassName())).findFirst())
        .map(CallSite::line)
        .orElse("an unknown line");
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
      // A primitive usually has the name of the function that wraps it.
      if (name.matches() && !name.group(1).equals(hook)) {
        return Optional.of(name.group(1));
      }
    }
    return Optional.empty();
  }

  /** As in {@code Search.java:12}. */
  public static String line(StackFrame frame) {
    return frame.getFileName() + ":" + frame.getLineNumber();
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
