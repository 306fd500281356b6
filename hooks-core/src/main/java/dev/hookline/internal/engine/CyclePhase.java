package dev.hookline.internal.engine;

/** The phases of a cycle, in order. The DOM is patched in {@link #INSERTION}. */
public enum CyclePhase {
  RENDER(1),
  INSERTION(2),
  LAYOUT(4),
  PASSIVE(8);

  final int bit;

  CyclePhase(int bit) {
    this.bit = bit;
  }
}
