package dev.hookline.function;

import dev.hookline.internal.engine.Root;
import dev.hookline.internal.engine.Scope;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scope that renders when it is called, and otherwise only notes that it would differ. */
final class CallScope extends Scope {
  private final Runnable onStale;
  private @Nullable Supplier<? extends @Nullable Object> function;
  private boolean called;
  private @Nullable Object returned;

  /** The result of the last committed call. */
  @Nullable Object result;

  boolean hasResult;

  CallScope(Root root, Runnable onStale) {
    super(root);
    this.onStale = onStale;
  }

  void call(Supplier<? extends @Nullable Object> next) {
    root.submit(
        this,
        () -> {
          function = next;
          called = true;
        });
  }

  @Override
  protected void render() {
    if (called) {
      run();
    } else if (pollInputs()) {
      onStale.run();
    }
  }

  @Override
  protected boolean takeProps() {
    boolean wasCalled = called;
    called = false;
    return wasCalled;
  }

  @Override
  protected void body() {
    returned = Objects.requireNonNull(function).get();
  }

  @Override
  protected void patch() {
    if (isUncommitted()) {
      result = returned;
      hasResult = true;
    }
  }

  @Override
  public String describe() {
    return "the function";
  }
}
