package dev.hookline.async;

/** Owns an {@link AbortSignal}. */
public final class AbortController {
  private final AbortSignal signal = new AbortSignal();

  /** A controller that belongs to no hook, as for calling a {@link Loader} in a test. */
  public AbortController() {}

  /** The signal to hand to the work. */
  public AbortSignal signal() {
    return signal;
  }

  /** Fires the signal, unless it has fired. */
  public void abort() {
    signal.fire("It was aborted.");
  }
}
