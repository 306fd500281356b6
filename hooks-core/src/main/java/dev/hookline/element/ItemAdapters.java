package dev.hookline.element;

import com.google.gson.Gson;
import com.google.gson.JsonPrimitive;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Has Gson read and write each item, and each field of one, as the single prop of its type does.
 * Gson's own rules turn what they cannot read into null, false or another number.
 */
final class ItemAdapters implements TypeAdapterFactory {
  private static final Map<Class<?>, Function<String, Object>> NUMBERS =
      Map.of(
          Byte.class, Byte::valueOf,
          Short.class, Short::valueOf,
          Integer.class, Integer::valueOf,
          Long.class, Long::valueOf,
          Float.class, text -> PropText.number(text).floatValue(),
          Double.class, PropText::number);

  private static final Map<Class<?>, Function<String, Object>> TIMES =
      Map.of(
          LocalDate.class, LocalDate::parse,
          LocalTime.class, LocalTime::parse,
          LocalDateTime.class, LocalDateTime::parse,
          Instant.class, Instant::parse);

  @Override
  @SuppressWarnings("unchecked") // Each adapter is chosen for the values of this type.
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    Class<?> type = Json.boxed(token.getRawType());
    Supplier<TypeAdapter<Object>> own =
        () -> (TypeAdapter<Object>) gson.getDelegateAdapter(this, token);
    Function<String, Object> number = NUMBERS.get(type);
    Function<String, Object> time = TIMES.get(type);
    TypeAdapter<?> adapter;
    if (number != null) {
      adapter = new Numbers(number);
    } else if (time != null) {
      adapter = new Times(time, own);
    } else if (type == Boolean.class) {
      adapter = new Flags();
    } else if (isPlainEnum(type)) {
      adapter = new Constants(enumOf(type), own.get());
    } else {
      return null;
    }
    return (TypeAdapter<T>) (token.getRawType().isPrimitive() ? adapter : adapter.nullSafe());
  }

  private static boolean isPlainEnum(Class<?> type) {
    return type != Enum.class
        && Enum.class.isAssignableFrom(type)
        && !enumOf(type).isAnnotationPresent(JsonAdapter.class);
  }

  /** A constant with a body has a class of its own. */
  @SuppressWarnings("unchecked") // The caller has seen that it is an enum's.
  private static Class<? extends Enum<?>> enumOf(Class<?> type) {
    return (Class<? extends Enum<?>>) (type.isEnum() ? type : type.getSuperclass());
  }

  private static final class Numbers extends TypeAdapter<Object> {
    private final Function<String, Object> parser;

    Numbers(Function<String, Object> parser) {
      this.parser = parser;
    }

    @Override
    public Object read(JsonReader in) throws IOException {
      return parser.apply(in.nextString().strip());
    }

    @Override
    public void write(JsonWriter out, Object value) throws IOException {
      Number number = (Number) value;
      // JSON has no number for NaN or an infinity.
      if (Double.isFinite(number.doubleValue())) {
        out.value(number);
      } else {
        out.value(number.toString());
      }
    }
  }

  private static final class Flags extends TypeAdapter<Boolean> {
    @Override
    public Boolean read(JsonReader in) throws IOException {
      return switch (in.peek()) {
        case STRING -> PropText.flag(in.nextString());
        default -> in.nextBoolean();
      };
    }

    @Override
    public void write(JsonWriter out, Boolean value) throws IOException {
      out.value(value);
    }
  }

  private static final class Times extends TypeAdapter<Object> {
    private final Function<String, Object> parser;
    private final Supplier<TypeAdapter<Object>> gsonsOwn;

    Times(Function<String, Object> parser, Supplier<TypeAdapter<Object>> gsonsOwn) {
      this.parser = parser;
      this.gsonsOwn = gsonsOwn;
    }

    @Override
    public Object read(JsonReader in) throws IOException {
      // Stored text may have the object that newer versions of Gson write. Older ones have none.
      return in.peek() == JsonToken.BEGIN_OBJECT
          ? gsonsOwn.get().read(in)
          : parser.apply(in.nextString().strip());
    }

    @Override
    public void write(JsonWriter out, Object value) throws IOException {
      out.value(value.toString());
    }
  }

  /** Gson's own adapter knows the names that {@code @SerializedName} gives, and they come first. */
  private static final class Constants extends TypeAdapter<Object> {
    private final Class<? extends Enum<?>> type;
    private final TypeAdapter<Object> gsonsOwn;

    Constants(Class<? extends Enum<?>> type, TypeAdapter<Object> gsonsOwn) {
      this.type = type;
      this.gsonsOwn = gsonsOwn;
    }

    @Override
    public Object read(JsonReader in) throws IOException {
      return constant(in.nextString());
    }

    private Object constant(String text) {
      Object named = gsonsOwn.fromJsonTree(new JsonPrimitive(text));
      return named != null ? named : PropText.constant(type, text);
    }

    @Override
    public void write(JsonWriter out, Object value) throws IOException {
      Enum<?> constant = (Enum<?>) value;
      String name = gsonsOwn.toJsonTree(value).getAsString();
      String text = PropText.print(constant);
      out.value(name.equals(constant.name()) && constant(text).equals(value) ? text : name);
    }
  }
}
