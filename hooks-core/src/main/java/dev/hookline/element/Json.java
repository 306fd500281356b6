package dev.hookline.element;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonSyntaxException;
import com.google.gson.ToNumberPolicy;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.hookline.internal.library.StrictJson;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * JSON in one prop's attribute. Not shared, since Gson keeps every class that it has met. It calls
 * the adapters itself, because {@code fromJson} and {@code toJson} are lenient.
 */
final class Json {
  private final Gson gson =
      new GsonBuilder()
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

  @SuppressWarnings("unchecked") // The adapter is the one for the value's own class.
  String print(Object value) {
    StringWriter text = new StringWriter();
    try {
      ((TypeAdapter<Object>) gson.getAdapter(value.getClass()))
          .write(gson.newJsonWriter(text), value);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return text.toString();
  }

  private Object read(String text, char opening, TypeToken<?> type) {
    if (!text.strip().startsWith(String.valueOf(opening))) {
      throw new IllegalArgumentException("It does not start with " + opening);
    }
    try {
      JsonReader reader = StrictJson.reader(text);
      Object value = gson.getAdapter(type).read(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("There is more after the value.");
      }
      return value;
    } catch (IOException | IllegalStateException malformed) {
      throw new JsonSyntaxException(malformed);
    }
  }

  /** Kotlin's {@code Int::class.java} is the primitive. */
  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }
}
