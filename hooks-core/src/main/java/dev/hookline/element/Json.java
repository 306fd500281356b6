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
import java.time.DateTimeException;
import java.util.Collection;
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
          .registerTypeAdapterFactory(new ItemAdapters())
          .serializeNulls()
          .disableHtmlEscaping()
          .create();

  @SuppressWarnings("unchecked") // Gson has read items of that type.
  <E> List<E> list(String text, Class<E> itemType) {
    List<E> list =
        (List<E>) read(text, '[', TypeToken.getParameterized(List.class, boxed(itemType)));
    requireFit(list, itemType);
    return Collections.unmodifiableList(list);
  }

  @SuppressWarnings("unchecked") // Gson has read values of that type.
  <V> Map<String, V> map(String text, Class<V> valueType) {
    Map<String, V> map =
        (Map<String, V>)
            read(text, '{', TypeToken.getParameterized(Map.class, String.class, boxed(valueType)));
    requireFit(map.values(), valueType);
    return Collections.unmodifiableMap(map);
  }

  private static void requireFit(Collection<?> items, Class<?> type) {
    if (type.isPrimitive() && items.contains(null)) {
      throw new IllegalArgumentException("An item of the type " + type + " cannot be null.");
    }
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
    JsonReader reader = StrictJson.reader(text);
    try {
      Object value = gson.getAdapter(type).read(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("There is more after the value.");
      }
      return value;
    } catch (IOException | IllegalStateException malformed) {
      throw new JsonSyntaxException(malformed);
    } catch (IllegalArgumentException | DateTimeException unreadable) {
      throw new JsonSyntaxException(
          "The item at " + reader.getPreviousPath() + " cannot be read.", unreadable);
    }
  }

  /** Kotlin's {@code Int::class.java} is the primitive. */
  static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }
}
