package dev.hookline;

import dev.hookline.internal.engine.ContextSlot;
import dev.hookline.internal.engine.ProviderSlot;
import dev.hookline.internal.engine.Scope;
import org.jspecify.annotations.Nullable;

/** Names a value that a component hands to all of its descendants. Keep it in a static field. */
public final class Context<T extends @Nullable Object> {
  private final T defaultValue;

  Context(T defaultValue) {
    this.defaultValue = defaultValue;
  }

  /** What a reader gets when nothing above it provides a value. */
  public T defaultValue() {
    return defaultValue;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // A context is only ever given values of its type.
  static <T extends @Nullable Object> T read(Scope scope, Context<T> context) {
    ContextSlot known = scope.next();
    return (T) (known == null ? new ContextSlot(scope) : known).read(context, context.defaultValue);
  }

  static <T extends @Nullable Object> @Nullable Void provide(
      Scope scope, Context<T> context, T value) {
    ProviderSlot known = scope.next();
    (known == null ? new ProviderSlot(scope, context) : known).stage(context, value);
    return null;
  }
}
