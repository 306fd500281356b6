package dev.hookline.internal.engine;

/** Unwinds a render. An {@code Error}, so that it passes through {@code catch (Exception e)}. */
final class Suspension extends Error {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack and takes no suppressed.
  static final Suspension INSTANCE = new Suspension();

  private Suspension() {
    super("The render is suspended until a value has loaded.", null, false, false);
  }
}
