package dev.hookline.async;

import dev.hookline.HookRoot;
import dev.hookline.Subscription;
import dev.hookline.internal.engine.Failures;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows another root. It subscribes during the render, which may well be suspended. */
final class RootSlot extends Slot {
  private final List<Subscription> subscriptions = new ArrayList<>();
  private @Nullable HookRoot<?> followed;
  private @Nullable Throwable end;
  private @Nullable Object seen;

  private RootSlot(Scope scope) {
    super(scope);
  }

  static <T extends @Nullable Object> T use(Scope scope, HookRoot<T> root) {
    RootSlot known = scope.next();
    return (known == null ? new RootSlot(scope) : known).read(root);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Anything but a NoValue is that root's value.
  private <T extends @Nullable Object> T read(HookRoot<T> root) {
    boolean known = root == followed;
    if (!known) {
      follow(root);
    }
    Object now = look(root);
    if (known && !Objects.equals(seen, now)) {
      traceChange(seen, now);
    }
    seen = now;
    if (now instanceof NoValue missing) {
      throw Failures.<RuntimeException>rethrow(
          missing.error == null ? scope.suspend() : missing.error);
    }
    return (T) now;
  }

  @Override
  protected boolean poll() {
    return followed != null && !Objects.equals(seen, look(followed));
  }

  @Override
  protected void dispose() {
    subscriptions.forEach(Subscription::close);
    subscriptions.clear();
  }

  @Override
  public @Nullable String waitingFor() {
    return seen instanceof NoValue missing && missing.error == null
        ? describe() + " waits for its root"
        : null;
  }

  @Override
  public @Nullable Object peek() {
    return seen;
  }

  private void follow(HookRoot<?> root) {
    dispose();
    followed = root;
    end = null;
    Runnable changed = () -> scope.root.submit(scope, () -> {});
    subscriptions.add(root.subscribe(value -> changed.run()));
    subscriptions.add(root.onSuspend(changed));
    subscriptions.add(
        root.onEnd(cause -> scope.root.submit(scope, () -> end = root == followed ? cause : end)));
  }

  private @Nullable Object look(HookRoot<?> root) {
    if (end != null || !root.hasValue() || root.isSuspended()) {
      return new NoValue(end);
    }
    try {
      return root.current();
    } catch (Throwable failure) {
      return new NoValue(failure);
    }
  }

  /** The root has no value to give: it has failed, or else it is suspended. */
  private record NoValue(@Nullable Throwable error) {
    @Override
    public String toString() {
      return error == null ? "suspended" : error.toString();
    }
  }
}
