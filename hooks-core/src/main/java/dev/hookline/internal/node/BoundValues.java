package dev.hookline.internal.node;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a controlled field keeps of the value that it is given. */
public final class BoundValues {
  private BoundValues() {}

  /**
   * A list of strings for a select, a number for an input that is given one, and otherwise a
   * string. It is immutable, so that the next render can tell whether the value has changed.
   */
  public static Object of(String tag, @Nullable Object value) {
    Object given = value == null ? "" : value;
    if (tag.equals("select")) {
      return items(given).filter(Objects::nonNull).map(String::valueOf).toList();
    }
    return tag.equals("input") && isImmutableNumber(given) ? given : given.toString();
  }

  private static Stream<?> items(Object value) {
    if (value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i));
    }
    return value instanceof Collection<?> items ? items.stream() : Stream.of(value);
  }

  private static boolean isImmutableNumber(Object value) {
    return value instanceof Double
        || value instanceof Float
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte
        || value instanceof BigDecimal
        || value instanceof BigInteger;
  }
}
