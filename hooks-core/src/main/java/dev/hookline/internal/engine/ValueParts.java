package dev.hookline.internal.engine;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks inside the values that are equal when their parts are. It is for diagnosis, not speed. */
public final class ValueParts {
  /** The readable fields of a record or of a Kotlin data class. */
  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          if (!type.isRecord() && !isDataClass(type)) {
            return List.of();
          }
          return Arrays.stream(type.getDeclaredFields())
              .filter(field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible())
              .toList();
        }
      };

  private ValueParts() {}

  /** Whether it is a collection, a map or an array. */
  public static boolean isCollection(@Nullable Object value) {
    return value instanceof Collection
        || value instanceof Map
        || (value != null && value.getClass().isArray());
  }

  /** A copy of its items, its keys and values, or its components. Empty for any other value. */
  public static List<@Nullable Object> of(@Nullable Object value) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (value instanceof Collection<?> items) {
      parts.addAll(items);
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> Collections.addAll(parts, key, item));
    } else if (value != null && value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        parts.add(Array.get(value, i));
      }
    } else if (value != null) {
      FIELDS.get(value.getClass()).forEach(field -> parts.add(read(field, value)));
    }
    return parts;
  }

  private static boolean isDataClass(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .anyMatch(
            method -> method.getName().startsWith("copy") && method.getName().endsWith("$default"));
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException impossible) {
      throw new LinkageError("The field was made accessible.", impossible);
    }
  }
}
