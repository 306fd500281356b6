package dev.hookline.internal.node;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a node sets on its element.
 *
 * @param name an attribute's or property's name, or a listener's event type
 * @param occurrence tells apart several listeners of one type, and several refs
 */
public record Binding(Kind kind, Object name, int occurrence, @Nullable Object value) {
  public static final Binding[] NONE = {};

  /** What a binding sets. */
  public enum Kind {
    ATTRIBUTE,
    PROPERTY,
    LISTENER,
    REF,
    /** Stands for others: its value adds them to the rest, reading signals as it does. */
    LIVE
  }

  /** Whether both set the same thing, to whatever value. */
  public boolean hasTargetOf(Binding other) {
    return kind == other.kind && occurrence == other.occurrence && name.equals(other.name);
  }

  /** A copy of {@code bindings} in which an attribute or property is replaced, or else added. */
  public static Binding[] with(Binding[] bindings, Kind kind, Object name, @Nullable Object value) {
    int occurrence = 0;
    int at = bindings.length;
    for (int i = 0; i < bindings.length; i++) {
      if (bindings[i].kind == kind && bindings[i].name.equals(name)) {
        if (kind == Kind.ATTRIBUTE || kind == Kind.PROPERTY) {
          at = i;
        } else {
          occurrence++;
        }
      }
    }
    Binding[] copy = Arrays.copyOf(bindings, Math.max(bindings.length, at + 1));
    copy[at] = new Binding(kind, name, occurrence, value);
    return copy;
  }
}
