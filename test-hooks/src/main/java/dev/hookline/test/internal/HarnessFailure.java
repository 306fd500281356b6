package dev.hookline.test.internal;

/** A failure whose message already says what is pending and how the trace ends. */
final class HarnessFailure extends AssertionError {
  private static final long serialVersionUID = 1;

  HarnessFailure(String message) {
    super(message);
  }
}
