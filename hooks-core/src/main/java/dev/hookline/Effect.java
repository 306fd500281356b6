package dev.hookline;

/** The body of an effect. It registers its cleanups with {@link Hooks#onCleanup}. */
@FunctionalInterface
public interface Effect {
  /** Sets the effect up. What it throws goes to the nearest error boundary. */
  void run() throws Exception;
}
