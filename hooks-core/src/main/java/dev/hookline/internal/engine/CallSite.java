package dev.hookline.internal.engine;

import java.lang.StackWalker.StackFrame;
import java.util.List;

/** Finds the user's line on the stack. It costs microseconds, so it is not for hot paths. */
public final class CallSite {
  private static final List<String> LIBRARIES =
      List.of("dev.hookline.", "java.", "jdk.", "sun.", "kotlin.", "kotlinx.");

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
