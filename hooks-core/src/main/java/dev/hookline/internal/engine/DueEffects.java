package dev.hookline.internal.engine;

/** The phases in which one scope has effects to run, so that a commit can skip the others. */
final class DueEffects {
  /** A bit for each {@link CyclePhase}. */
  private int phases;

  private boolean forced;
  private boolean connected;

  DueEffects(boolean connected) {
    this.connected = connected;
  }

  /** A render has asked for an effect. */
  void add(CyclePhase phase) {
    phases |= phase.bit;
  }

  /** An effect has to run although no render has asked for it. */
  void force(CyclePhase phase) {
    add(phase);
    forced = true;
  }

  void clear() {
    phases = 0;
  }

  boolean include(CyclePhase phase) {
    return (phases & phase.bit) != 0;
  }

  boolean areForced() {
    return forced;
  }

  /** A commit takes them on. Returns whether there are any. */
  boolean take() {
    forced = false;
    return phases != 0;
  }

  /** Whether the scope is on the page. Off it, effects are cleaned up but not set up. */
  boolean isConnected() {
    return connected;
  }

  /** Returns whether that is a change. */
  boolean setConnected(boolean now) {
    boolean changed = connected != now;
    connected = now;
    return changed;
  }
}
