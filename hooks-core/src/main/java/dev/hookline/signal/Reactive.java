package dev.hookline.signal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fixed group of named atoms. Whoever reads one field follows only that one. */
public final class Reactive<V extends @Nullable Object> {
  private final Map<String, Atom<V>> fields = new LinkedHashMap<>();

  Reactive(Map<String, ? extends V> initial) {
    initial.forEach((name, value) -> fields.put(name, new AtomCell<V>(value)));
  }

  /** One field, as a signal. */
  public Atom<V> field(String name) {
    Atom<V> field = fields.get(name);
    if (field == null) {
      throw new IllegalArgumentException(
          "There is no field \"" + name + "\", only " + fields.keySet() + ".");
    }
    return field;
  }

  /** A field's value. From Kotlin: {@code group["name"]}. */
  public V get(String name) {
    return field(name).get();
  }

  /** Writes a field. */
  public void set(String name, V value) {
    field(name).set(value);
  }

  /** Writes several fields in one batch, or none if a name is unknown. */
  public void setAll(Map<String, ? extends V> values) {
    values.keySet().forEach(this::field);
    Signals.batch(() -> values.forEach(this::set));
  }

  /** Every value at one moment. The caller follows them all. */
  public Map<String, V> toMap() {
    Map<String, V> values = new LinkedHashMap<>();
    ThreadView view = ThreadView.get();
    view.hold();
    try {
      fields.forEach((name, field) -> values.put(name, field.get()));
    } finally {
      view.release();
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public String toString() {
    return "Reactive" + fields;
  }
}
