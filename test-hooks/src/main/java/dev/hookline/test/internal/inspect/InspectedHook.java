package dev.hookline.test.internal.inspect;

import dev.hookline.State;
import dev.hookline.internal.engine.Restorable;
import dev.hookline.internal.engine.Slot;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One hook that the user called, however many others it is built from. */
public final class InspectedHook {
  private final String name;
  private final int number;
  private final @Nullable Object result;
  private final List<Slot> slots;

  InspectedHook(String name, int number, @Nullable Object result, List<Slot> slots) {
    this.name = name;
    this.number = number;
    this.result = result;
    this.slots = slots;
  }

  public String name() {
    return name;
  }

  /** Counted from 1, in the order of the calls. */
  public int number() {
    return number;
  }

  /** What to show for it: what it holds or returned, or for an effect its deps. */
  public @Nullable Object value() {
    if (slots.isEmpty() || (slots.size() > 1 && result != null)) {
      return result instanceof State<?> state ? state.get() : result;
    }
    return slots.get(slots.size() - 1).peek();
  }

  /**
   * Whether it keeps anything at all from render to render, so that its place in the order counts.
   */
  public boolean isPositional() {
    return !slots.isEmpty();
  }

  /** Whether it keeps a value of the user's, which {@link #kept} and {@link #restore} can carry. */
  public boolean isRestorable() {
    return restorable() != null;
  }

  /** Whether it is restorable, and renders follow its value. */
  public boolean isState() {
    Restorable slot = restorable();
    return slot != null && slot.isState();
  }

  public @Nullable Object kept() {
    return Objects.requireNonNull(restorable()).kept();
  }

  /** The caller has checked that the value is of this hook's type. */
  public void restore(@Nullable Object value) {
    Objects.requireNonNull(restorable()).restore(value);
  }

  /** As in {@code useState (hook 2, in useSearch)}. */
  @Override
  public String toString() {
    return slots.isEmpty() ? name + " (hook " + number + ")" : slots.get(0).toString();
  }

  @Nullable Object result() {
    return result;
  }

  /**
   * In a hook made of several slots, a state or a ref is an implementation detail, not the user's.
   */
  private @Nullable Restorable restorable() {
    return slots.size() == 1 && slots.get(0) instanceof Restorable slot ? slot : null;
  }
}
