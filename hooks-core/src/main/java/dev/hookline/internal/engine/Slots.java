package dev.hookline.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The slots of one scope, and how far its render has come through them. This is where the rule is
 * kept that every render calls the same hooks in the same order.
 *
 * <p>A hook that the user calls has one name and one number, however many slots it takes. The hooks
 * that it is built from add slots under that same name and number.
 */
final class Slots {
  private static final Slot[] NONE = {};
  private static final int UNKNOWN = -1;

  private final Scope scope;
  private Slot[] slots = NONE;
  private int size;

  /** How many slots the render has reached. */
  private int cursor;

  /** How many hooks the user has called in this render. */
  private int calls;

  /** How many the last whole render called. Until there has been one, slots can be added. */
  private int expectedCalls = UNKNOWN;

  /** How many built-in hooks are running, one inside the other. */
  private int depth;

  // The outermost of them, which is the one that the user called.
  private String hook = "";
  private int number;

  Slots(Scope scope) {
    this.scope = scope;
  }

  int size() {
    return size;
  }

  Slot get(int index) {
    return slots[index];
  }

  List<Slot> toList() {
    return List.of(Arrays.copyOf(slots, size));
  }

  int reached() {
    return cursor;
  }

  /** Whether a render has returned, which fixes the number of slots. */
  boolean areComplete() {
    return expectedCalls != UNKNOWN;
  }

  void beginRender() {
    cursor = 0;
    calls = 0;
  }

  /** The first slot that the render has not reached, if there is one. */
  @Nullable Slot firstMissed() {
    return cursor < size ? slots[cursor] : null;
  }

  /** The render has returned, having reached every slot. */
  void endRender() {
    expectedCalls = calls;
  }

  /** Whether a built-in hook is running, so that any further one is only a part of it. */
  boolean isInsideHook() {
    return depth > 0;
  }

  /** Counts a call by the user, and returns its number. */
  int countCall() {
    return ++calls;
  }

  void enter(String name) {
    if (isInsideHook()) {
      depth++;
    } else {
      enter(name, countCall());
    }
  }

  /** Enters a hook whose call has been counted already. */
  void enter(String name, int counted) {
    hook = name;
    number = counted;
    depth = 1;
  }

  void leave() {
    depth--;
  }

  String hook() {
    return hook;
  }

  int number() {
    return number;
  }

  /** The next slot of the running hook, or null if the caller has to make it. */
  @Nullable Slot next() {
    if (cursor == size) {
      if (areComplete()) {
        throw Misuse.tooMany(scope, hook, number, expectedCalls);
      }
      return null;
    }
    Slot slot = slots[cursor++];
    if (!slot.hook.equals(hook)) {
      throw Misuse.changedKind(slot, hook, number);
    }
    // A hook without a slot may be called in a condition, which shifts the numbers after it.
    slot.renumber(number);
    return slot;
  }

  /** Returns the new slot's index. */
  int add(Slot slot) {
    if (size == slots.length) {
      slots = Arrays.copyOf(slots, Math.max(6, size * 2));
    }
    slots[size] = slot;
    cursor++;
    return size++;
  }

  void removeLast() {
    cursor = --size;
  }
}
