package dev.hookline.internal.engine;

/**
 * What strict mode watches. A root that has checks also calls each render twice, and runs each new
 * effect as setup, cleanup, setup.
 */
public interface Checks {
  /** A render has reached a hook. A throw fails that render. */
  void reached(Slot slot);

  /**
   * A hook was given {@code function}, which it runs only if {@code due}.
   *
   * @return what to run in its place
   */
  <F> F given(Slot slot, Object deps, F function, boolean due);

  /** A render has returned, both times. */
  void rendered(Scope scope);
}
