package dev.hookline.test;

/** The phases of one cycle, in the order that {@link Harness#step} runs them. */
public enum Phase {
  /** Applies queued updates and calls the hook or components. Nothing is committed yet. */
  RENDER,
  /** Commits the value or patches the DOM, and runs insertion effects and layout cleanups. */
  INSERTION,
  /** Runs layout effects. */
  LAYOUT,
  /** Runs the cleanups of {@code useEffect}, and then its effects. */
  PASSIVE
}
