package dev.hookline.test.internal.report;

import java.util.List;

/**
 * The test that a report is about.
 *
 * @param path its class, any containers, and its own name
 * @param id tells it from every other test, and is the same in each run
 */
public record TestName(List<String> path, String id) {
  /** For a test that no extension has named: the method that called {@code entry}. */
  public static TestName ofCallerOf(Class<?> entry) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> !frame.getClassName().equals(entry.getName()))
                    .skip(1)
                    .findFirst())
        .map(frame -> ofMethod(frame.getClassName(), frame.getMethodName()))
        .orElseGet(() -> ofMethod(entry.getName(), "report"));
  }

  private static TestName ofMethod(String type, String method) {
    String simpleName = type.substring(type.lastIndexOf('.') + 1);
    return new TestName(List.of(simpleName, method), type + "#" + method);
  }
}
