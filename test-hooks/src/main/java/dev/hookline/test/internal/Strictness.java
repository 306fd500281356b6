package dev.hookline.test.internal;

/** How much a driver checks. Each level includes those before it. */
public enum Strictness {
  OFF,
  STRICT,
  STRICTER;

  Strictness atLeast(Strictness other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
