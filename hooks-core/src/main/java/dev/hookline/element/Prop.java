package dev.hookline.element;

import dev.hookline.html.EventType;
import dev.hookline.internal.library.Libraries;
import dev.hookline.internal.node.ComponentType;
import dev.hookline.internal.node.MarkupNames;
import dev.hookline.internal.node.PropSpec;
import dev.hookline.internal.node.PropSpec.Attribute;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A typed input of a component. Text, numbers, flags, lists and maps start with an empty default;
 * other types are required until they are given one. Each method returns a new prop, so declare,
 * pass and read the same finished one: keep it in a static field.
 */
public final class Prop<T extends @Nullable Object> {
  final PropSpec spec;
  final @Nullable EventType<T> event;

  private Prop(PropSpec spec, @Nullable EventType<T> event) {
    this.spec = spec;
    this.event = event;
  }

  /** A prop of any type, such as a function or a future. It has no attribute. */
  public static <T extends @Nullable Object> Prop<T> of(String name) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("A prop needs a name.");
    }
    return new Prop<>(new PropSpec(name, null, null), null);
  }

  /** A prop of any type, with a text form. The parser throws for text that it cannot read. */
  public static <T> Prop<T> of(
      String name, Function<String, T> parser, Function<T, String> printer) {
    return parsed(name, "text that its parser accepts", parser, value -> printer.apply(value));
  }

  /** Text. */
  public static Prop<String> ofString(String name) {
    return Prop.<String>parsed(name, "text", text -> text, text -> text).orElse("");
  }

  /** A whole number. */
  public static Prop<Integer> ofInt(String name) {
    return stripped(name, "a whole number that fits an int", Integer::valueOf).orElse(0);
  }

  /** A large whole number. */
  public static Prop<Long> ofLong(String name) {
    return stripped(name, "a whole number that fits a long", Long::valueOf).orElse(0L);
  }

  /** A number. */
  public static Prop<Double> ofDouble(String name) {
    return stripped(name, "a number", PropText::number).orElse(0.0);
  }

  /** A flag. A present attribute is true unless it says {@code false}. */
  public static Prop<Boolean> ofBoolean(String name) {
    return Prop.<Boolean>parsed(name, "any text", PropText::flag, on -> on ? "" : null)
        .orElse(false);
  }

  /**
   * A constant, whose attribute is its name in kebab case: {@code EXTRA_LARGE} is "extra-large".
   */
  public static <E extends Enum<E>> Prop<E> ofEnum(String name, Class<E> type) {
    return parsed(
        name, PropText.choices(type), text -> PropText.constant(type, text), PropText::print);
  }

  /** A date, as in 2030-01-31. */
  public static Prop<LocalDate> ofDate(String name) {
    return stripped(name, "a date such as 2030-01-31", LocalDate::parse);
  }

  /** A time of day, as in 09:30. */
  public static Prop<LocalTime> ofTime(String name) {
    return stripped(name, "a time such as 09:30", LocalTime::parse);
  }

  /** A date and time with no zone, as in 2030-01-31T09:30. */
  public static Prop<LocalDateTime> ofDateTime(String name) {
    return stripped(name, "a date and time such as 2030-01-31T09:30", LocalDateTime::parse);
  }

  /** A moment, as in 2030-01-31T09:30:00Z. */
  public static Prop<Instant> ofInstant(String name) {
    return stripped(name, "an instant such as 2030-01-31T09:30:00Z", Instant::parse);
  }

  /**
   * A list, whose attribute is a JSON array. An item is read as the single prop of its type is, or
   * is a record of such fields.
   */
  public static <E> Prop<List<E>> ofList(String name, Class<E> itemType) {
    Libraries.GSON.require();
    Json json = new Json();
    return Prop.<List<E>>parsed(
            name,
            "a JSON array of " + PropText.itemsOf(itemType),
            text -> json.list(text, itemType),
            json::print)
        .orElse(List.of());
  }

  /** A map, whose attribute is a JSON object. Its values are read as a list's items are. */
  public static <V> Prop<Map<String, V>> ofMap(String name, Class<V> valueType) {
    Libraries.GSON.require();
    Json json = new Json();
    return Prop.<Map<String, V>>parsed(
            name,
            "a JSON object of " + PropText.itemsOf(valueType),
            text -> json.map(text, valueType),
            json::print)
        .orElse(Map.of());
  }

  /** Gives it a default. */
  public Prop<T> orElse(T value) {
    return orElseGet(() -> value);
  }

  /** Gives it a default that is made once for each mounted component. */
  public Prop<T> orElseGet(Supplier<T> factory) {
    return new Prop<>(new PropSpec(spec.name, factory, spec.attribute), event);
  }

  /** Takes its default away, so that leaving it out is an error. */
  public Prop<T> required() {
    return new Prop<>(new PropSpec(spec.name, null, spec.attribute), event);
  }

  /** Names its attribute, which is otherwise its own name in kebab case. */
  public Prop<T> attribute(String name) {
    return withAttribute(MarkupNames.attribute(name), textForm().reflected());
  }

  /** Keeps its attribute in step with its value. */
  public Prop<T> reflected() {
    return withAttribute(textForm().name(), true);
  }

  /** Has the component send this event, with the new value, after each change. */
  public Prop<T> fires(EventType<T> type) {
    return new Prop<>(new PropSpec(spec.name, spec.fallback, spec.attribute), type);
  }

  /** The name that it was declared with. */
  public String name() {
    return spec.name;
  }

  @Override
  public String toString() {
    return spec.toString();
  }

  /** Its position in a component that reads it. */
  int indexIn(ComponentType component) {
    int index = component.indexOf(spec);
    if (index < 0) {
      throw undeclared(component, "has no value for");
    }
    return index;
  }

  /** Its position in a component that is given {@code value}. */
  int indexIn(ComponentType component, @Nullable Object value) {
    int index = component.indexOf(spec);
    if (index < 0) {
      throw undeclared(component, "was given " + value + " for");
    }
    return index;
  }

  private IllegalArgumentException undeclared(ComponentType component, String verb) {
    boolean twin = component.props.stream().anyMatch(known -> known.name.equals(spec.name));
    return new IllegalArgumentException(
        String.format(
            "%s %s the %s, which it does not declare.\n%s",
            component,
            verb,
            this,
            twin
                ? "It declares another Prop object of that name: use one constant for both."
                : "Add it to the component's props(...)."));
  }

  private Attribute textForm() {
    if (spec.attribute == null) {
      throw new IllegalStateException(
          "The " + this + " has no attribute. Give it a text form with of(name, parser, printer).");
    }
    return spec.attribute;
  }

  private Prop<T> withAttribute(String name, boolean reflected) {
    Attribute old = textForm();
    Attribute attribute =
        new Attribute(name, reflected, old.expected(), old.parser(), old.printer());
    return new Prop<>(new PropSpec(spec.name, spec.fallback, attribute), event);
  }

  private static <T> Prop<T> stripped(String name, String expected, Function<String, T> parser) {
    return parsed(name, expected, text -> parser.apply(text.strip()), Object::toString);
  }

  @SuppressWarnings("unchecked") // The printer is only ever given this prop's values.
  private static <T> Prop<T> parsed(
      String name,
      String expected,
      Function<String, T> parser,
      Function<T, @Nullable String> printer) {
    Attribute attribute =
        new Attribute(
            MarkupNames.attribute(PropText.kebabCase(name)),
            false,
            expected,
            parser,
            value -> printer.apply((T) value));
    return new Prop<>(new PropSpec(name, null, attribute), null);
  }
}
