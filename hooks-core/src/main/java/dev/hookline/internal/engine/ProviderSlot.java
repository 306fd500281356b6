package dev.hookline.internal.engine;

import org.jspecify.annotations.Nullable;

/** Provides a context value to the descendants of its scope. */
public final class ProviderSlot extends Slot {
  final Object context;
  final Provision provision = new Provision();
  private @Nullable Object staged;

  public ProviderSlot(Scope scope, Object context) {
    super(scope);
    this.context = context;
  }

  /** Sets the value that descendants get if this render completes. */
  public void stage(Object renderContext, @Nullable Object value) {
    if (renderContext != context) {
      throw new IllegalStateException(
          describe()
              + " was given another context than in its last render, at "
              + CallSite.find()
              + ".\nCreate each context once, in a static field.");
    }
    staged = value;
  }

  @Override
  protected void rendered() {
    provision.set(staged);
  }

  @Override
  public @Nullable Object peek() {
    return staged;
  }
}
