package dev.hookline.html;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Whether a control's value is acceptable, and if not, why. Immutable. */
public final class Validity {
  private static final Validity VALID = new Validity(Set.of(), "", null, false);

  /** A kind of fault, as in the browser's {@code ValidityState}. */
  public enum Flag {
    /** It is required and has no value. */
    VALUE_MISSING,
    /** The value is not of its type, such as an email address. */
    TYPE_MISMATCH,
    /** The value does not match its pattern. */
    PATTERN_MISMATCH,
    /** The text is too long. */
    TOO_LONG,
    /** The text is too short. */
    TOO_SHORT,
    /** The value is below the minimum. */
    RANGE_UNDERFLOW,
    /** The value is above the maximum. */
    RANGE_OVERFLOW,
    /** The value is between two steps. */
    STEP_MISMATCH,
    /** What the user typed cannot be read as a value. */
    BAD_INPUT,
    /** Any other fault. */
    CUSTOM_ERROR
  }

  private final Set<Flag> flags;
  private final String message;
  private final @Nullable Element anchor;
  private final boolean reported;

  private Validity(Set<Flag> flags, String message, @Nullable Element anchor, boolean reported) {
    this.flags = flags;
    this.message = message;
    this.anchor = anchor;
    this.reported = reported;
  }

  /** No fault. */
  public static Validity valid() {
    return VALID;
  }

  /** A fault, with what to tell the user. */
  public static Validity invalid(Flag flag, String message) {
    if (message.isBlank()) {
      throw new IllegalArgumentException("The fault " + flag + " needs a message for the user.");
    }
    return new Validity(Set.of(flag), message, null, false);
  }

  /** A {@link Flag#CUSTOM_ERROR}. */
  public static Validity invalid(String message) {
    return invalid(Flag.CUSTOM_ERROR, message);
  }

  /** The flags of both. The rest comes from the first that is invalid. */
  public Validity and(Validity other) {
    if (isValid()) {
      return other;
    }
    Set<Flag> both = EnumSet.copyOf(flags);
    both.addAll(other.flags);
    return new Validity(Collections.unmodifiableSet(both), message, anchor, reported);
  }

  /** Names the element inside the component that takes the focus when the fault is reported. */
  public Validity at(@Nullable Element anchor) {
    return isValid() ? this : new Validity(flags, message, anchor, reported);
  }

  /** Has the fault reported as soon as it is set, without waiting for a submit. */
  public Validity reported() {
    return isValid() ? this : new Validity(flags, message, anchor, true);
  }

  /** Whether it has no flag. */
  public boolean isValid() {
    return flags.isEmpty();
  }

  /** What is wrong. */
  public Set<Flag> flags() {
    return flags;
  }

  /** What to tell the user; empty if it is valid. */
  public String message() {
    return message;
  }

  /** The element given to {@link #at}, if any. */
  public @Nullable Element anchor() {
    return anchor;
  }

  /** Whether {@link #reported} is on. */
  public boolean isReported() {
    return reported;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Validity that
        && flags.equals(that.flags)
        && message.equals(that.message)
        && Objects.equals(anchor, that.anchor)
        && reported == that.reported;
  }

  @Override
  public int hashCode() {
    return Objects.hash(flags, message, anchor, reported);
  }

  @Override
  public String toString() {
    return isValid() ? "valid" : flags + " " + message;
  }
}
