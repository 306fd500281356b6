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

/** JSON in one prop's attribute. Not shared, since Gson keeps every class that it has met. */
final class Json {
  private final Gson gson =
      new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
          .serializeNulls()
          .disableHtmlEscaping()
          .create();

  @SuppressWarnings("unchecked") // Gson has read items of that type.
  <E> List<E> list(String text, Class<E> itemType) {
    return Collections.unmodifiableList(
        (List<E>) read(text, '[', TypeToken.getParameterized(List.class, boxed(itemType))));
  }

  @SuppressWarnings("unchecked") // Gson has read values of that type.
  <V> Map<String, V> map(String text, Class<V> valueType) {
    return Collections.unmodifiableMap(
        (Map<String, V>)
            read(text, '{', TypeToken.getParameterized(Map.class, String.class, boxed(valueType))));
  }

  String print(Object value) {
    return gson.toJson(value);
  }

  private Object read(String text, char opening, TypeToken<?> type) {
    if (!text.strip().startsWith(String.valueOf(opening))) {
      throw new IllegalArgumentException("It does not start with " + opening);
    }
    return gson.fromJson(text, type);
  }

  /** Kotlin's {@code Int::class.java} is the primitive. */
  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }
}
