package dev.hookline;

import dev.hookline.internal.engine.Restorable;
import dev.hookline.internal.engine.Scope;
import dev.hookline.internal.engine.Slot;
import org.jspecify.annotations.Nullable;

/** Holds one {@link Ref}. */
final class RefSlot<T extends @Nullable Object> extends Slot implements Restorable {
  private final Ref<T> ref;

  private RefSlot(Scope scope, T initial) {
    super(scope);
    this.ref = new Ref<>(initial);
  }

  static <T extends @Nullable Object> Ref<T> use(Scope scope, T initial) {
    RefSlot<T> known = scope.next();
    return (known == null ? new RefSlot<T>(scope, initial) : known).ref;
  }

  @Override
  public Object peek() {
    return ref;
  }

  @Override
  public @Nullable Object kept() {
    return ref.get();
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The host has checked the type.
  public void restore(@Nullable Object value) {
    ref.set((T) value);
  }

  @Override
  public boolean isState() {
    return false;
  }
}
