package dev.hookline.element;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import com.google.gson.reflect.TypeToken;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** JSON in attributes. Its own class, so that the library loads only when there is some. */
final class Json {
  private static final Gson GSON =
      new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
          .serializeNulls()
          .disableHtmlEscaping()
          .create();

  private Json() {}

  @SuppressWarnings("unchecked") // Gson has read items of that type.
  static <E> List<E> list(String text, Class<E> itemType) {
    return Collections.unmodifiableList(
        (List<E>) read(text, '[', TypeToken.getParameterized(List.class, boxed(itemType))));
  }

  @SuppressWarnings("unchecked") // Gson has read values of that type.
  static <V> Map<String, V> map(String text, Class<V> valueType) {
    return Collections.unmodifiableMap(
        (Map<String, V>)
            read(text, '{', TypeToken.getParameterized(Map.class, String.class, boxed(valueType))));
  }

  static String print(Object value) {
    return GSON.toJson(value);
  }

  private static Object read(String text, char opening, TypeToken<?> type) {
    if (!text.strip().startsWith(String.valueOf(opening))) {
      throw new IllegalArgumentException("It does not start with " + opening);
    }
    return GSON.fromJson(text, type);
  }

  /** Kotlin's {@code Int::class.java} is the primitive. */
  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }
}
