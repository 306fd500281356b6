package dev.hookline.test.internal.strict;

import dev.hookline.internal.engine.CallSite;
import java.lang.StackWalker.StackFrame;
import java.util.stream.Stream;

/** A line of the user's code, as in {@code Search.java:12}. */
record Line(String text) {
  static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private static final Line UNKNOWN = new Line("an unknown line");

  /** The nearest on this thread's stack. */
  static Line here() {
    return STACK
        .walk(frames -> frames.filter(Line::isUsers).findFirst())
        .map(Line::of)
        .orElse(UNKNOWN);
  }

  /** The nearest that changes a state. A delegate's accessor has the line of its declaration. */
  static Line ofChange() {
    boolean isDelegate = false;
    for (StackFrame frame : STACK.walk(Stream::toList)) {
      if (!isUsers(frame)) {
        isDelegate |= frame.getMethodName().equals("setValue");
      } else if (isDelegate) {
        isDelegate = false;
      } else {
        return of(frame);
      }
    }
    return UNKNOWN;
  }

  /** The frame must be from {@link #STACK}. */
  static Line of(StackFrame frame) {
    int number = InlinedLines.inSource(frame.getDeclaringClass(), frame.getLineNumber());
    return new Line(frame.getFileName() + ":" + number);
  }

  /** Whether the user wrote it. A compiler's bridge to a private method has no line. */
  static boolean isUsers(StackFrame frame) {
    return CallSite.isUsers(frame.getClassName()) && !frame.getMethodName().startsWith("access$");
  }

  /** The advice for the language that it is written in. */
  String advice(String forJava, String forKotlin) {
    return text.matches(".*\\.kts?:-?\\d+") ? forKotlin : forJava;
  }

  @Override
  public String toString() {
    return text;
  }
}
