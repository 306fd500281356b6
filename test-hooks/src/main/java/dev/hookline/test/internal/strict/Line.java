package dev.hookline.test.internal.strict;

import dev.hookline.internal.engine.CallSite;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.stream.Stream;

/** A line of the user's code, as in {@code Search.java:12}. */
record Line(String text) {
  /** The nearest on this thread's stack. */
  static Line here() {
    return new Line(CallSite.find());
  }

  /** The nearest that changes a state. A delegate's accessor has the line of its declaration. */
  static Line ofChange() {
    List<StackFrame> frames = StackWalker.getInstance().walk(Stream::toList);
    boolean isDelegate = false;
    for (StackFrame frame : frames) {
      if (!CallSite.isUsers(frame.getClassName())) {
        isDelegate |= frame.getMethodName().equals("setValue");
      } else if (isDelegate) {
        isDelegate = false;
      } else {
        return new Line(CallSite.line(frame));
      }
    }
    return here();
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
