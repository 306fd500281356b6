package dev.hookline.internal.engine;

/** Makes a load count as rejected with its cause, even if that is a cancellation. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Rejection(Throwable cause) {
    super(null, cause, false, false);
  }
}
